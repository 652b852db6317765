// Objects that cannot be tagged go through a ring buffer of three. A field holds each one untouched.
import assert from 'node:assert/strict'
import { collection, family, kind, operation, type Name, type Value } from '@polykind/union-dispatch'

const Host = family('Host', {
  date: kind<{ object: Date }>(),
  url: kind<{ object: URL }>(),
  bytes: kind<{ object: Uint8Array }>(),
})

/** Keeps the last three values. Given an element type, it refuses all others. */
function ringBuffer(element?: Name<typeof Host>) {
  const members = collection(Host)
  function push(value: Value<typeof Host>) {
    if (element) Host.as(value, element)
    members.add(value)
    const [oldest] = members.entries()
    if (oldest && members.size > 3) members.delete(oldest[0])
  }
  return { members, push }
}

const describe = operation('describe', Host).cases({
  date: ({ object }) => object.getUTCFullYear(),
  url: ({ object }) => object.hostname,
  bytes: ({ object }) => object.byteLength,
})

const date = new Date('2001-09-09')
const url = new URL('https://example.com/')
const bytes = new Uint8Array(4)
const keys = () => [date, url, bytes].map((object) => Reflect.ownKeys(object))
const keysBefore = keys()

const mixed = ringBuffer()
mixed.push(Host.make('date', { object: new Date(0) }))
mixed.push(Host.make('date', { object: date }))
mixed.push(Host.make('url', { object: url }))
mixed.push(Host.make('bytes', { object: bytes }))
assert.deepEqual(mixed.members.map(describe), [2001, 'example.com', 4])

// The same objects come out, with nothing added to them.
const [first, second, third] = mixed.members.data()
assert.ok(first?.object === date && second?.object === url && third?.object === bytes)
assert.deepEqual(keys(), keysBefore)

// The element type comes from a string.
const setting: string = 'url'
const links = ringBuffer(Host.kinds.find((name) => name === setting))
links.push(Host.make('url', { object: url }))
assert.throws(() => links.push(Host.make('date', { object: date })), { code: 'WRONG_KIND' })
assert.equal(links.members.size, 1)
