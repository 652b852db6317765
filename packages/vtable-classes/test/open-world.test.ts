import { array, assert, nat, property, record } from 'fast-check'
import { describe, expect, it } from 'vitest'
import { adopt, collection, family, kind, operation, retract } from '../src/index.ts'

describe('a subclass that is adopted later', () => {
  it('is noticed by calls, passes, views and iterators, however it comes and goes', () => {
    const step = record({ adoptOrRetract: nat(2), add: nat(3) })
    const holds = property(array(step, { minLength: 2, maxLength: 8 }), (steps) => {
      class Base {}
      const subclasses = [0, 1, 2].map(() => class extends Base {})
      const F = family('F', { base: adopt(Base) }, { open: true })
      const name = operation('name', F).cases({ base: () => 'base' })
      const members = collection(F)
      const undos = new Map()
      const nameOf = (value) => [...undos.keys()].find((key) => value instanceof subclasses[key.at(-1)]) ?? 'base'

      for (const { adoptOrRetract, add } of steps) {
        members.add(new (subclasses[add] ?? Base)())
        // Fills the vtables and the groups, which the change must then outdate.
        members.map(name)
        members.grouped().map(name)
        members.only('base').map(name)
        const key = `sub${adoptOrRetract}`
        if (undos.has(key)) {
          undos.get(key)()
          undos.delete(key)
          retract(F, key)
        } else {
          F.extend({ [key]: adopt(subclasses[adoptOrRetract]).is('base') })
          undos.set(key, name.extend({ [key]: () => key }))
        }
        const expected = [...members].map(nameOf)
        expect([...members].map(F.kindOf)).toEqual(expected)
        expect(members.map(name)).toEqual(expected)
        expect(members.grouped().map(name)).toEqual(F.kinds.flatMap((each) => expected.filter((it) => it === each)))
        for (const each of undos.keys()) {
          const own = [...members].filter((value) => nameOf(value) === each)
          expect([members.only(each).size, [...members.only(each)]]).toEqual([own.length, own])
        }
      }
    })
    assert(holds, { seed: 7, numRuns: 40 })
  })

  it('can be declared again with a new class, and the old instances stay values', () => {
    class Base {}
    const F = family('F', { base: adopt(Base) }, { open: true })
    const name = operation('name', F).cases({ base: () => 'base' })
    const [Old, New] = [class extends Base {}, class extends Base {}]
    F.extend({ sub: adopt(Old, () => new Old()).is('base') })
    name.extend({ sub: () => 'sub' })
    const old = F.make('sub')
    retract(F, 'sub')
    F.extend({ sub: adopt(New, () => new New()).is('base') })
    expect(name(new Base())).toBe('base')
    expect([name(old), name(new New()), F.make('sub') instanceof New]).toEqual(['sub', 'sub', true])
  })
})

it('an instance of a class that only an older family adopted is refused, with the cause', () => {
  const load = () => ((Class) => [family('F', { a: adopt(Class) }), new Class()])(class {})
  const [[, old], [F]] = [load(), load()]
  expect(() => F.from(old)).toThrow('a second family named F')
})

it('adds no name to an adopted class, however often its operations change', () => {
  class A {}
  const read = operation('read', family('F', { a: adopt(A) })).cases({ a: () => 0 })
  const names = Reflect.ownKeys(A.prototype)
  for (let round = 1; round <= 5; round++) {
    read.override({ a: () => () => round })
    expect([read(new A()), read(new A())]).toEqual([round, round])
  }
  expect(Reflect.ownKeys(A.prototype)).toEqual(names)
})

it('gives a slot that one operation has left to the next, with none of its methods', () => {
  const F = family('F', { a: kind(), b: kind() })
  const values = [F.make('a'), F.make('b')]
  const call = (op) => values.map((value) => op(value))
  const [one, two] = ['one', 'two'].map((label) => operation(label, F).cases({ _: ({ kind }) => label + kind }))
  expect(call(one)).toEqual(['onea', 'oneb'])
  one.extend({ a: () => 'new' })
  expect([call(two), call(one), call(two)]).toEqual([
    ['twoa', 'twob'],
    ['new', 'oneb'],
    ['twoa', 'twob'],
  ])
})
