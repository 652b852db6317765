// With `adopt`, a host object is a value as it is, and the family recognises it. The price is hidden methods on the
// built-in prototypes, so this is for an application, not a library.
import assert from 'node:assert/strict'
import { adopt, collection, family, operation } from '@polykind/vtable-classes'

const Host = family('Host', { date: adopt(Date), url: adopt(URL), bytes: adopt(Uint8Array) })

const describe = operation('describe', Host).cases({
  date: (date) => date.getUTCFullYear(),
  url: (url) => url.hostname,
  bytes: (bytes) => bytes.byteLength,
})

const url = new URL('https://example.com/')
const members = collection(Host, [url, new Date('2001-09-09'), new Uint8Array(4)])
assert.deepEqual(members.map(describe), ['example.com', 2001, 4])
assert.equal([...members.only('url')][0], url)

// A subclass is recognised, and another typed array is not.
assert.equal(Host.kindOf(Buffer.from('text')), 'bytes')
// @ts-expect-error: Argument of type 'Float32Array<ArrayBuffer>' is not assignable
assert.throws(() => members.add(new Float32Array(4)), { code: 'UNKNOWN_KIND' })

// @ts-expect-error: Argument of type '"ulr"' is not assignable
assert.throws(() => members.only('ulr'), { code: 'UNKNOWN_KIND' })
