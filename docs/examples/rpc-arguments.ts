// A pattern of slots is declared once. It types a call's arguments, and fills them from ids that arrive at run time.
import assert from 'node:assert/strict'
import { collection, family, kind, type Data, type Name, type Value } from '@polykind/union-dispatch'

const Stored = family('Stored', {
  user: kind<{ address: string }>(),
  note: kind<{ text: string }>(),
  file: kind<{ path: string }>(),
})
const store = collection(Stored)

/** The values that no slot has taken yet. An id that is not in the store gives `undefined`. */
type Left = (Value<typeof Stored> | undefined)[]

function mismatch(slot: string, expected: string, left: Left): never {
  const found = left[0] ? Stored.kindOf(left[0]) : left.length > 0 ? 'an unknown id' : 'nothing'
  throw new TypeError(`${slot}: expected ${expected}, found ${found}`)
}

function takeIf<Key extends Name<typeof Stored>>(left: Left, name: Key) {
  const [value] = left
  if (!value || !Stored.is(value, name)) return undefined
  left.shift()
  return Stored.as(value, name)
}

/** Each step adds a slot to the tuple's type, and to the function that fills it. */
function pattern<Args extends unknown[]>(take: (left: Left) => Args, refuseMore: (left: Left) => never) {
  return {
    one: <Key extends Name<typeof Stored>>(slot: string, name: Key) =>
      pattern<[...Args, Data<typeof Stored, Key>]>(
        (left) => [...take(left), takeIf(left, name) ?? mismatch(slot, name, left)],
        (left) => mismatch(`after ${slot}`, 'nothing', left),
      ),
    /** Takes as many as it can, and gives none back to a later slot. */
    many: <Key extends Name<typeof Stored>>(slot: string, name: Key) =>
      pattern<[...Args, Data<typeof Stored, Key>[]]>(
        (left) => {
          const before = take(left)
          const taken: Data<typeof Stored, Key>[] = []
          for (let data = takeIf(left, name); data; data = takeIf(left, name)) taken.push(data)
          return [...before, taken]
        },
        (left) => mismatch(slot, name, left),
      ),
    fill(ids: number[]): Args {
      const left = ids.map((id) => store.get(id))
      const args = take(left)
      return left.length === 0 ? args : refuseMore(left)
    },
  }
}
const slots = pattern<[]>(
  () => [],
  (left) => mismatch('arguments', 'nothing', left),
)

const mail = slots.many('to', 'user').one('body', 'note').many('attachments', 'file')

function send(...[to, body, attachments]: ReturnType<typeof mail.fill>) {
  return `${to.map((user) => user.address).join()} "${body.text}" [${attachments.map((file) => file.path).join()}]`
}

const sales = store.add(Stored.make('user', { address: 'sales' }))
const legal = store.add(Stored.make('user', { address: 'legal' }))
const hello = store.add(Stored.make('note', { text: 'Hello' }))
const plan = store.add(Stored.make('file', { path: 'plan.pdf' }))
const logo = store.add(Stored.make('file', { path: 'logo.svg' }))

assert.equal(send(...mail.fill([sales, legal, hello, plan, logo])), 'sales,legal "Hello" [plan.pdf,logo.svg]')
assert.equal(send(...mail.fill([hello])), ' "Hello" []')

assert.throws(() => mail.fill([sales, plan]), { message: 'body: expected note, found file' })
assert.throws(() => mail.fill([sales]), { message: 'body: expected note, found nothing' })
assert.throws(() => mail.fill([hello, plan, sales]), { message: 'attachments: expected file, found user' })
assert.throws(() => mail.fill([hello, 99]), { message: 'attachments: expected file, found an unknown id' })

// Another pattern is another type.
const forward = slots.many('to', 'user').one('original', 'file').one('comment', 'note')
assert.throws(() => forward.fill([plan, hello, logo]), { message: 'after comment: expected nothing, found file' })
// @ts-expect-error: Property 'text' is missing
assert.throws(() => send(...forward.fill([sales, plan, hello])), TypeError)
