// A remote call arrives as a list of ids of stored things. Each procedure expects certain kinds in a certain order, some of
// them repeated. It should get typed data, or an error that names the wrong argument.
import assert from 'node:assert/strict'
import { collection, family, kind, type Name } from '@polykind/union-dispatch'

const Stored = family('Stored', {
  user: kind<{ address: string }>(),
  note: kind<{ text: string }>(),
  file: kind<{ path: string }>(),
})
const store = collection(Stored)

/** Hands out a call's arguments from left to right. */
function argumentsOf(ids: number[]) {
  const values = ids.map((id, index) => {
    const value = store.get(id)
    if (!value) throw new RangeError(`argument ${index + 1}: there is no id ${id}`)
    return value
  })
  let next = 0

  function refuse(expected: string): never {
    const found = values[next]
    throw new TypeError(`argument ${next + 1}: expected ${expected}, found ${found ? Stored.kindOf(found) : 'nothing'}`)
  }

  function one<Key extends Name<typeof Stored>>(name: Key) {
    const value = values[next]
    if (!value || !Stored.is(value, name)) refuse(name)
    next++
    return Stored.as(value, name)
  }

  /** Takes a run of one kind, but leaves its last `leave` values to the arguments that follow. */
  function many<Key extends Name<typeof Stored>>(name: Key, { leave = 0 } = {}) {
    const rest = values.slice(next)
    const end = rest.findIndex((value) => !Stored.is(value, name))
    return Array.from({ length: (end < 0 ? rest.length : end) - leave }, () => one(name))
  }

  function end() {
    if (next < values.length) refuse('no more')
  }

  return { one, many, end }
}

function send(ids: number[]) {
  const take = argumentsOf(ids)
  const to = take.many('user')
  const body = take.one('note')
  const attachments = take.many('file')
  take.end()
  return `${to.map((user) => user.address).join()} "${body.text}" [${attachments.map((file) => file.path).join()}]`
}

function archive(ids: number[]) {
  const take = argumentsOf(ids)
  const sources = take.many('file', { leave: 1 })
  const target = take.one('file')
  take.end()
  return `${sources.map((file) => file.path).join()} into ${target.path}`
}

// ---- Checks ----

const sales = store.add(Stored.make('user', { address: 'sales' }))
const legal = store.add(Stored.make('user', { address: 'legal' }))
const hello = store.add(Stored.make('note', { text: 'Hello' }))
const plan = store.add(Stored.make('file', { path: 'plan.pdf' }))
const logo = store.add(Stored.make('file', { path: 'logo.svg' }))
const zip = store.add(Stored.make('file', { path: 'all.zip' }))

assert.equal(send([sales, legal, hello, plan, logo]), 'sales,legal "Hello" [plan.pdf,logo.svg]')
assert.equal(send([hello]), ' "Hello" []')
assert.equal(archive([plan, logo, zip]), 'plan.pdf,logo.svg into all.zip')

assert.throws(() => send([sales, plan]), { message: 'argument 2: expected note, found file' })
assert.throws(() => send([sales]), { message: 'argument 2: expected note, found nothing' })
assert.throws(() => send([hello, plan, sales]), { message: 'argument 3: expected no more, found user' })
assert.throws(() => send([sales, 99, legal, hello]), { message: 'argument 2: there is no id 99' })
assert.throws(() => archive([]), { message: 'argument 1: expected file, found nothing' })

// @ts-expect-error: Property 'text' does not exist
assert.equal(argumentsOf([plan]).one('file').text, undefined)
