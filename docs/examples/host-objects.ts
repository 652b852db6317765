// A buffer takes a `Date`, a `URL`, bytes or a count as it is, and must know which it got. A configuration may restrict it to
// one of those types. None of them can be given a tag.
import assert from 'node:assert/strict'
import { collection, family, foreign, operation } from '@polykind/type-erasure'

const Host = family('Host', {
  date: foreign(Date),
  url: foreign(URL),
  bytes: foreign(Uint8Array),
  count: foreign('bigint'),
})

const describe = operation('describe', Host).cases({
  date: (date) => date.getUTCFullYear(),
  url: (url) => url.hostname,
  bytes: (bytes) => bytes.byteLength,
  count: (count) => count + 1n,
})

/** Keeps the last three things. Given an element type, it refuses all others. */
function ringBuffer(element?: string) {
  const only = Host.kinds.find((name) => name === element)
  if (element !== undefined && !only) throw new RangeError(`"${element}" is none of ${Host.kinds.join(', ')}.`)
  const members = collection(Host)

  function push(thing: unknown) {
    const value = Host.from(thing)
    if (only) Host.as(value, only)
    members.add(value)
    const [oldest] = members
    if (oldest && members.size > 3) members.delete(oldest)
  }
  return { members, push }
}

// ---- Checks ----

const url = new URL('https://example.com/')
assert.deepEqual([describe(url), describe(3n), describe(Buffer.from('text'))], ['example.com', 4n, 4])

const mixed = ringBuffer()
for (const thing of [new Date(0), url, new Date('2001-09-09'), new Uint8Array(4)]) mixed.push(thing)
assert.deepEqual(mixed.members.map(describe), ['example.com', 2001, 4])
assert.equal([...mixed.members.data()][0], url)
assert.throws(() => mixed.push(new Float32Array(4)), { code: 'UNKNOWN_KIND' })

const links = ringBuffer('url')
links.push(url)
assert.throws(() => links.push(new Date()), { code: 'WRONG_KIND' })
assert.equal(links.members.size, 1)

// A misspelt element type is refused: in a configuration when it is read, and in the code by the compiler.
assert.throws(() => ringBuffer('ulr'), { message: '"ulr" is none of date, url, bytes, count.' })
// @ts-expect-error: Argument of type '"ulr"' is not assignable
assert.throws(() => mixed.members.only('ulr'), { code: 'UNKNOWN_KIND' })
