// A buffer takes a `Date`, a `URL` or a typed array as it is, and recognises its kind.
// On any package, that takes one function, which puts the object in a field. Two packages need no such field:
// - host-objects/vtable-classes.ts: `adopt` does the recognising too, and so suits this problem best.
// - host-objects/type-erasure.ts: `foreign` leaves the built-in prototypes alone, and takes primitives.
import assert from 'node:assert/strict'
import { collection, family, kind, operation } from '@polykind/union-dispatch'

const Host = family('Host', {
  date: kind<{ object: Date }>(),
  url: kind<{ object: URL }>(),
  bytes: kind<{ object: Uint8Array }>(),
})

function recognise(object: unknown) {
  if (object instanceof Date) return Host.make('date', { object })
  if (object instanceof URL) return Host.make('url', { object })
  if (object instanceof Uint8Array) return Host.make('bytes', { object })
  throw new TypeError(`${Object.prototype.toString.call(object)} is none of ${Host.kinds.join(', ')}.`)
}

/** Keeps the last three objects. Given an element type, as from a configuration, it refuses all others. */
function ringBuffer(element?: string) {
  const only = Host.kinds.find((name) => name === element)
  if (element !== undefined && !only) throw new RangeError(`"${element}" is none of ${Host.kinds.join(', ')}.`)
  const members = collection(Host)
  function push(object: unknown) {
    const value = recognise(object)
    if (only) Host.as(value, only)
    members.add(value)
    const [oldest] = members
    if (oldest && members.size > 3) members.delete(oldest)
  }
  return { members, push }
}

const describe = operation('describe', Host).cases({
  date: ({ object }) => object.getUTCFullYear(),
  url: ({ object }) => object.hostname,
  bytes: ({ object }) => object.byteLength,
})

const url = new URL('https://example.com/')
const mixed = ringBuffer()
for (const object of [new Date(0), url, new Date('2001-09-09'), new Uint8Array(4)]) mixed.push(object)
assert.deepEqual(mixed.members.map(describe), ['example.com', 2001, 4])
assert.equal([...mixed.members.data()][0]?.object, url)
assert.throws(() => mixed.push(new Float32Array(4)), {
  message: '[object Float32Array] is none of date, url, bytes.',
})

const links = ringBuffer('url')
links.push(url)
assert.throws(() => links.push(new Date()), { code: 'WRONG_KIND' })
assert.equal(links.members.size, 1)

// A misspelt element type is refused: in a configuration when it is read, and in the code by the compiler.
assert.throws(() => ringBuffer('ulr'), { message: '"ulr" is none of date, url, bytes.' })
// @ts-expect-error: Argument of type '"ulr"' is not assignable
assert.throws(() => mixed.members.only('ulr'), { code: 'UNKNOWN_KIND' })
