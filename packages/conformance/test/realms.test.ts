// A realm is a set of globals. node:vm makes new ones, which have no more than the language defines.
import { createContext, runInContext } from 'node:vm'
import { buildSync } from 'esbuild'
import { describe, expect, it } from 'vitest'
import { watchGeneration } from '../src/code-generation.ts'
import { equal, show } from '../src/expect.ts'
import { conform } from '../src/index.ts'
import { strategies } from './strategies.ts'

/** A new realm, with these modules as globals. Gives a function that evaluates source there. */
function realmWith(modules, prelude = '') {
  const contents = Object.entries(modules)
    .map(([name, from]) => `import * as ${name} from '${from}'; globalThis.${name} = ${name}`)
    .join('\n')
  const [{ text }] = buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    write: false,
  }).outputFiles
  // fast-check reads these two as it loads.
  const context = createContext({ setTimeout, clearTimeout })
  runInContext(`${prelude};${text}`, context)
  return (source) => runInContext(source, context)
}

const broken = ({ checks }) => Array.from(checks).filter((check) => !check.passed)

/** Every global and every property of a built-in and its prototype, with all attributes. */
const SNAPSHOT = `new Map(
  [['globalThis', globalThis], ...['Object', 'Function', 'Array', 'Error', 'Promise', 'Math', 'JSON', 'Reflect']
    .flatMap((name) => [[name, globalThis[name]], [name + '.prototype', globalThis[name].prototype ?? {}]])]
    .flatMap(([name, owner]) => Reflect.ownKeys(owner).flatMap((key) =>
      Object.entries(Object.getOwnPropertyDescriptor(owner, key))
        .map(([attribute, value]) => [name + ' ' + String(key) + ' ' + attribute, value]))))`

/** What `action` changes in a realm. */
function changes(evaluate, action) {
  const before = evaluate(SNAPSHOT)
  action()
  const after = evaluate(SNAPSHOT)
  expect(before.has('globalThis Function writable') || before.has('globalThis Function get')).toBe(true)
  const keys = new Set([...before.keys(), ...after.keys()])
  return [...keys].filter((key) => before.has(key) !== after.has(key) || !Object.is(before.get(key), after.get(key)))
}

describe('the suite', () => {
  it('passes in a bare realm, and leaves it as it was', () => {
    const evaluate = realmWith({ suite: '../src/index.ts', strategy: '@polykind/union-dispatch' })
    expect(evaluate('typeof structuredClone')).toBe('undefined')
    expect(
      changes(evaluate, () => expect(broken(evaluate('suite.conform(strategy, { paths: ["portable"] })'))).toEqual([])),
    ).toEqual([])
  })

  it('passes a strategy of another realm', () => {
    const strategy = realmWith({ strategy: '@polykind/type-erasure' })('strategy')
    expect(broken(conform(strategy, { paths: ['portable'] }))).toEqual([])
  })

  it('rejects a toPlain that cannot be cloned, where there is no structuredClone', () => {
    const evaluate = realmWith({ suite: '../src/index.ts', sabotage: './gallery/sabotage.ts' })
    const test = evaluate(`
      const tests = new Map()
      suite.describeConformance(
        sabotage.withFamily((real) => ({ toPlain: (value) => ({ ...real.toPlain(value), method() {} }) })),
        { describe: (_, body) => body(), it: (rule, body) => tests.set(rule, body) },
      )
      tests.get('a value crosses structuredClone by toPlain and from')`)
    expect(test).toThrow('The field method could not be cloned')
  })

  it("shows another realm's error by its code, and tells its instances from its plain objects", () => {
    const evaluate = realmWith({})
    expect(show(evaluate("Object.assign(new Error('no'), { code: 'CYCLE' })"))).toBe('CYCLE: no')
    expect(() => equal(evaluate('({ n: 1 })'), { n: 1 })).not.toThrow()
    for (const made of ['new (class {})()', 'Object.create(null)', 'Object.create(Object.create(null))']) {
      expect(() => equal(evaluate(made), {}), made).toThrow('Expected {}')
    }
  })
})

describe('watching for generated code', () => {
  const watcher = { watcher: '../src/code-generation.ts' }

  it.each([
    ['nothing unusual', ''],
    ['no eval', 'delete globalThis.eval'],
    [
      'a read-only Function',
      "Object.defineProperty(globalThis, 'Function', { value: Function, writable: false, configurable: true })",
    ],
    [
      'a getter for Function',
      "{ const real = Function; Object.defineProperty(globalThis, 'Function', { get: () => real, configurable: true }) }",
    ],
  ])('restores a realm with %s, when a check throws too', (_, prelude) => {
    const evaluate = realmWith(watcher, prelude)
    const changed = changes(evaluate, () => {
      expect([...evaluate("watcher.watchGeneration(false, () => new Function('return 1'))")]).toEqual(['return 1'])
      expect(() => evaluate("watcher.watchGeneration(true, () => new Function('return 1'))")).toThrow('disallowed')
    })
    expect(changed).toEqual([])
  })

  it('names a locked global, and restores those that it had replaced', () => {
    const lock = "Object.defineProperty(globalThis, 'eval', { value: eval, writable: false, configurable: false })"
    const evaluate = realmWith(watcher, lock)
    const watch = () => evaluate('watcher.watchGeneration(true, () => {})')
    expect(changes(evaluate, () => expect(watch).toThrow('eval is locked'))).toEqual([])
  })

  it("restores Node's own realm", () => {
    // oxlint-disable-next-line no-eval
    expect(changes(eval, () => watchGeneration(true, () => {}))).toEqual([])
  })
})

describe.each(Object.entries(strategies))('%s, given data of another realm', (_, { family, kind, trait }) => {
  const schema = (change) => ({
    '~standard': { version: 1, vendor: 'test', validate: (input) => ({ value: change(input) }) },
  })
  const evaluate = realmWith({})

  it('makes a change to a nested field once, when two schemas share it', () => {
    const inCents = schema(({ item }) => ({ item: { ...item, price: item.price * 100 } }))
    const andTrimmed = schema(({ item }) => ({ item: { name: item.name.trim(), price: item.price * 100 } }))
    const Event = family('Event', { priced: trait(inCents), sale: kind(andTrimmed).is('priced') })
    const sale = Event.from(evaluate("({ kind: 'sale', item: { name: ' tea ', price: 3 } })"))
    expect(Event.toPlain(sale)).toEqual({ kind: 'sale', item: { name: 'tea', price: 300 } })
  })

  it('does not take the copy of a date for a change', () => {
    const copying = schema(({ at }) => ({ at: new Date(at) }))
    const later = schema(({ at }) => ({ at: +at + 1 }))
    const Event = family('Event', { parent: trait(later), login: kind(copying).is('parent') })
    expect(Event.toPlain(Event.from(evaluate("({ kind: 'login', at: new Date(5) })")))).toEqual({
      kind: 'login',
      at: 6,
    })
  })
})
