import { array, assert, nat, property, record } from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { adopt, classOf, collection, family, kind, operation, retract } from '../src/index.ts'

const methodsOn = (Class) =>
  Object.getOwnPropertyNames(Class.prototype).filter((key) => key !== 'constructor' && Class.prototype[key])

function repeat(count, action) {
  for (let done = 0; done < count; done++) action()
}

describe('a subclass that is adopted later', () => {
  it('is noticed by calls, passes, views and iterators, however it comes and goes', () => {
    const step = record({ adoptOrRetract: nat(2), add: nat(3), calls: nat(1).map((hot) => 1 + 300 * hot) })
    const holds = property(array(step, { minLength: 2, maxLength: 8 }), (steps) => {
      class Base {}
      const subclasses = [0, 1, 2].map(() => class extends Base {})
      const F = family('F', { base: adopt(Base) }, { open: true })
      const name = operation('name', F).cases({ base: () => 'base' })
      const members = collection(F)
      const undos = new Map()
      const nameOf = (value) => [...undos.keys()].find((key) => value instanceof subclasses[key.at(-1)]) ?? 'base'

      for (const { adoptOrRetract, add, calls } of steps) {
        members.add(new (subclasses[add] ?? Base)())
        repeat(calls, () => [members.map(name), members.grouped().map(name), members.only('base').size])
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
    repeat(300, () => name(new Base()))
    expect([name(old), name(new New()), F.make('sub') instanceof New]).toEqual(['sub', 'sub', true])
  })
})

it('an instance of a class that only an older family adopted is refused, with the cause', () => {
  const load = () => ((Class) => [family('F', { a: adopt(Class) }), new Class()])(class {})
  const [[, old], [F]] = [load(), load()]
  expect(() => F.from(old)).toThrow('a second family named F')
})

describe('in a large family', () => {
  function large() {
    const names = Array.from({ length: 200 }, (_, at) => `k${at}`)
    const F = family('F', { ...Object.fromEntries(names.map((name) => [name, kind()])), child: kind().is('k0') })
    const diagonal = Object.fromEntries([...names, 'child'].map((name) => [name, { [name]: () => name }]))
    return { F, names, same: operation('same', F, F).cases({ ...diagonal, _: { _: () => 'no' } }) }
  }

  it('writes to no class for a call or two', () => {
    const { F, names, same } = large()
    const values = names.map((name) => F.make(name))
    const define = vi.spyOn(Object, 'defineProperty')
    const results = values.map((value) => same(value, value))
    const writes = define.mock.calls.length
    define.mockRestore()
    expect([results, writes]).toEqual([names, 0])
  })

  it('gives a method to a class that is called often, and the right one to its subclasses', () => {
    const { F, same } = large()
    const [parent, child] = [F.make('k0'), F.make('child')]
    repeat(300, () => same(parent, parent))
    expect([same(parent, parent), same(child, child), same(parent, child)]).toEqual(['k0', 'child', 'k0'])
    expect([methodsOn(classOf(F, 'k0')).length, methodsOn(classOf(F, 'k1')).length]).toEqual([2, 0])
  })
})

it('never takes a name off an adopted class, leaves no method under it, and stops adding names', () => {
  class A {}
  const read = operation('read', family('F', { a: adopt(A) })).cases({ a: () => 0 })
  const value = new A()
  const names = new Set()
  for (let round = 1; round <= 1100; round++) {
    const undo = read.override({ a: () => () => round })
    repeat(260, () => read(value))
    expect(read(value)).toBe(round)
    for (const name of Reflect.ownKeys(A.prototype)) names.add(name)
    undo()
  }
  expect([...names].filter((name) => !(name in value))).toEqual([])
  expect(methodsOn(A)).toEqual([])
  expect(names.size).toBeGreaterThan(1000)
  expect(names.size).toBeLessThan(1050)
})
