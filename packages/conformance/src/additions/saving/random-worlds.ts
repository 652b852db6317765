import { array, constant, constantFrom, letrec, nat, oneof, record, type Arbitrary } from 'fast-check'
import { equal, Mismatch, outcome, show } from '../../expect.ts'
import { shapes } from '../../fixtures.ts'
import { hold, pick } from '../../properties/hold.ts'
import { isBuiltIn } from '../../realm.ts'
import type { Family, Subject } from '../../subject.ts'
import type { Topic } from '../../topic.ts'
import { collectionOf, type Create, type Searchable } from '../collections/subject.ts'
import { liveOf, packedOf } from '../packed/subject.ts'

/** What a field is to hold. A number picks among the members, or among the objects that have been made so far. */
type Plan =
  | { is: 'leaf'; leaf: unknown }
  | { is: 'date' | 'member' | 'data' | 'earlier' | 'lost'; choice: number }
  | { is: 'array' | 'object' | 'lookalike' | 'value'; parts: Plan[] }

const { plan } = letrec<{ plan: Plan }>((tie) => ({
  plan: oneof(
    { maxDepth: 3 },
    {
      weight: 6,
      arbitrary: record({ is: constant('leaf'), leaf: constantFrom(0, -0, 1.5, '', 'circle', true, null, undefined) }),
    },
    { weight: 12, arbitrary: record({ is: constantFrom('date', 'member', 'data', 'earlier'), choice: nat(99) }) },
    { weight: 1, arbitrary: record({ is: constant('lost'), choice: nat(99) }) },
    {
      weight: 12,
      arbitrary: record({
        is: constantFrom('array', 'object', 'lookalike', 'value'),
        parts: array(tie('plan'), { maxLength: 3 }),
      }),
    },
  ) as Arbitrary<Plan>,
}))

const KEYS = ['a', '__proto__', '0']

/** Adds a member for each list of plans, fills in their fields, and says whether any holds what JSON loses. */
function populate(Shape: Family, members: Searchable, plans: readonly Plan[][]): boolean {
  const ids = plans.map((_, at) => members.add(Shape.make(pick(Shape.kinds.slice(1), at))))
  const made: object[] = []
  let hasLoss = false
  function fill<Holder extends object>(holder: Holder, parts: readonly Plan[], keys = KEYS): Holder {
    made.push(holder)
    const fields = Shape.has(holder) ? Shape.data(holder) : holder
    for (const [at, part] of parts.entries()) {
      Object.defineProperty(fields, keys[at]!, {
        value: build(part),
        writable: true,
        enumerable: true,
        configurable: true,
      })
    }
    return holder
  }
  function build(part: Plan): unknown {
    if (part.is === 'leaf') return part.leaf
    if ('parts' in part) {
      if (part.is === 'array') return fill([], part.parts, ['0', '1', '2'])
      return fill(
        part.is === 'value' ? (Shape.make('rect') as object) : part.is === 'object' ? {} : { kind: 'circle' },
        part.parts,
      )
    }
    if (part.is === 'date') return new Date(part.choice * 1e10)
    if (part.is === 'earlier') return made.length > 0 ? pick(made, part.choice) : null
    if (part.is !== 'lost') {
      const member = members.get(pick(ids, part.choice))
      return part.is === 'member' ? member : Shape.data(member)
    }
    hasLoss = true
    return pick([NaN, new Map(), -Infinity], part.choice)
  }
  for (const [at, parts] of plans.entries()) {
    const value = members.get(ids[at])
    for (const [key, part] of parts.entries()) Shape.data(value)[`f${key}`] = build(part)
    members.set(ids[at], value)
  }
  return hasLoss
}

/** All that can be told of a collection as text: what each place holds, and which places hold the same object. */
function describe(Shape: Family, members: Searchable, holdsCopies: boolean): string[] {
  const numbers = new Map<unknown, number>()
  function look(x: unknown, isMember = false): string {
    if (typeof x !== 'object' || x === null) return show(x)
    const sort = Shape.has(x) ? 'value' : Array.isArray(x) ? 'array' : 'object'
    const id = isMember || holdsCopies ? undefined : members.idOf(x)
    if (id !== undefined) return `${sort} of member ${id}`
    const data = Shape.has(x) ? Shape.data(x) : x
    if (numbers.has(data)) return `${sort} #${numbers.get(data)}`
    numbers.set(data, numbers.size)
    if (isBuiltIn(x, 'Date')) return `date ${+x}`
    const fields = Object.entries(Shape.has(x) ? Shape.toPlain(x) : x).sort(([one], [other]) => (one < other ? -1 : 1))
    return `${sort} {${fields.map(([key, field]) => `${key}: ${look(field)}`)}}`
  }
  return [...members.entries()].sort(([one], [other]) => one - other).map(([id, value]) => `${id} ${look(value, true)}`)
}

function holdSaving(subject: Subject, create: Create, holdsCopies = false): void {
  hold(array(array(plan, { maxLength: 3 }), { minLength: 1, maxLength: 4 }), 80, (plans) => {
    const { Shape } = shapes(subject)
    const members = create(Shape)
    const hasLoss = populate(Shape, members, plans)
    const expected = describe(Shape, members, holdsCopies)
    const text = outcome(subject, () => members.save()) as string
    if (hasLoss !== (text === 'INVALID_FIELDS')) throw new Mismatch(hasLoss ? 'a refusal' : 'JSON text', text)
    const forms = hasLoss ? [] : [JSON.parse(text), JSON.parse(text, Shape.reviver)]
    forms.push(members.toJSON())
    // Not every engine has it.
    const { structuredClone: clone } = globalThis as { structuredClone?: (form: unknown) => unknown }
    if (clone) forms.push(clone(members.toJSON()))
    for (const form of forms) equal(describe(Shape, create(Shape, form), holdsCopies), expected)
    equal(describe(Shape, members, holdsCopies), expected, 'the collection that was saved')
  })
}

const claims = (subject: Subject, addition: string) =>
  (subject.strategy as { additions?: readonly string[] }).additions?.includes(addition)

export const randomWorlds: Topic['rules'] = {
  'what save accepts comes back equal, with the same objects shared, in each sort of collection'(subject) {
    holdSaving(subject, collectionOf(subject))
    if (claims(subject, 'packed')) holdSaving(subject, packedOf(subject), true)
    if (claims(subject, 'live')) holdSaving(subject, liveOf(subject))
  },
}
