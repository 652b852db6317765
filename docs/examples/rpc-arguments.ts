// Build a call's typed arguments from stored values and a list of ids that arrives at run time.
import assert from 'node:assert/strict'
import { collection, family, kind, type Data, type Name } from '@polykind/union-dispatch'

const Stored = family('Stored', { user: kind<{ address: string }>(), file: kind<{ path: string }>() })
const store = collection(Stored)

function slotsOf(ids: number[]) {
  const left = [...ids]
  function one<Key extends Name<typeof Stored>>(slot: string, name: Key) {
    const id = left.shift()
    const value = id === undefined ? undefined : store.get(id)
    if (!value) throw new TypeError(`${slot}: expected ${name}, found nothing`)
    if (!Stored.is(value, name)) throw new TypeError(`${slot}: expected ${name}, found ${Stored.kindOf(value)}`)
    return Stored.as(value, name)
  }
  function rest<Key extends Name<typeof Stored>>(slot: string, name: Key) {
    return Array.from({ length: left.length }, (_, at) => one(`${slot}[${at}]`, name))
  }
  return { one, rest }
}

function send(to: Data<typeof Stored, 'user'>, attachments: Data<typeof Stored, 'file'>[]) {
  return `${to.address}: ${attachments.map((file) => file.path).join(', ')}`
}

function sendArguments(ids: number[]): Parameters<typeof send> {
  const { one, rest } = slotsOf(ids)
  return [one('to', 'user'), rest('attachments', 'file')]
}

const sales = store.add(Stored.make('user', { address: 'sales@example.com' }))
const plan = store.add(Stored.make('file', { path: 'plan.pdf' }))
const logo = store.add(Stored.make('file', { path: 'logo.svg' }))

assert.equal(send(...sendArguments([sales, plan, logo])), 'sales@example.com: plan.pdf, logo.svg')
assert.throws(() => sendArguments([plan]), { message: 'to: expected user, found file' })
assert.throws(() => sendArguments([sales, plan, sales]), { message: 'attachments[1]: expected file, found user' })
assert.throws(() => sendArguments([]), { message: 'to: expected user, found nothing' })

// A slot of the wrong kind does not fit the function.
// @ts-expect-error: Property 'address' is missing
send(slotsOf([plan]).one('to', 'file'), [])
