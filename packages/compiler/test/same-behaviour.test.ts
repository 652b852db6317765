// Each program is run with and without the compiler. What it should do is also written out, so that none passes by doing nothing.
import { describe, expect, it } from 'vitest'
import { compare, IMPORT } from './run.ts'

const A = "const a = { kind: 'a', n: 1 }, b = { kind: 'b', n: 2 }\n"

/** Every use in these programs is compiled. */
const compiles = (programs, filename = 'program.js') =>
  it.each(Object.entries(programs))('%s', async (_title, [program, ...expected]) => {
    const { code, effects, skipped } = await compare(IMPORT + A + program, filename)
    expect(effects).toEqual(expected)
    expect(skipped).toEqual([])
    expect(code).not.toMatch(/\b(match|when|matches)\(/)
  })

describe('handlers', () =>
  compiles({
    'an arrow has the this and arguments around it': [
      `function f() { return match(a, { a: () => [this.id, arguments[0]] }) }; log(f.call({ id: 7 }, 8))`,
      '[ 7, 8 ]',
    ],
    'a function and a method have their own': [
      `function f(x) { return match(x, { a: function () { return [this, arguments.length] }, b() { return () => this } }) }
      log(f.call({}, a, 0)); log(f.call({}, b)())`,
      '[ undefined, 1 ]',
      'undefined',
    ],
    'super and new.target reach an arrow': [
      `class Base { name() { return 'base' } }
      class Derived extends Base {
        constructor() { match(a, { a: () => super() }); log(match(a, { a: () => new.target.name })) }
        name() { return match(a, { a: () => super.name() }) }
      }
      log(new Derived().name())`,
      'Derived',
      'base',
    ],
    'await and yield in the value': [
      `log(match(await a, { a: (x) => x.n }))
      function* g() { log(1 + match(yield, { b: (x) => x.n })); class C { static [match(yield, { a: () => 'k' })] = 4 }; log(C.k) }
      const running = g(); running.next(); running.next(b); running.next(a)`,
      '1',
      '3',
      '4',
    ],
    'async and generator handlers': [
      `const f = (x) => match(x, { a: async (x) => await x.n, *b(x) { yield x.n }, async *_() { yield 3 } })
      log(f(a) instanceof Promise); log([...f(b)]); log((await f('c').next()).value)`,
      'true',
      '[ 2 ]',
      '3',
    ],
    'a return in an async generator does not await inside the handler': [
      `async function* g() { return match(a, { a: () => { try { return Promise.reject('late') } catch { return 'caught' } } }) }
      await g().next().then(log, log)`,
      'late',
    ],
    'return leaves only the handler': [
      `function f() { for (const x of [a, b]) { match(x, { a: () => { for (;;) return }, b: () => log('b') }); log('on') } }; f()`,
      'on',
      'b',
      'on',
    ],
    'a return that finally undoes leaves no result': [
      `const r = match(a, { a: () => { try { try { return 1 } finally { throw 0 } } catch {} } }); log(r)`,
      'undefined',
    ],
    'labels and vars stay apart': [
      `function f() { var v = 1; matched: for (;;) { match(a, [{}, () => { var v = 2; matched: for (;;) break matched }], exhaustive); break matched } return v }; log(f())`,
      '1',
    ],
    'closures made in a loop, and in its head': [
      `const kept = []
      for (const x of [a, b]) kept.push(match(x, { _: ({ n }) => () => n }))
      const queue = [a, b]
      again: while (queue.length && kept.push(match(queue.shift(), { _: (x) => () => x.n }))) continue again
      log(kept.map((f) => f()))`,
      '[ 1, 2, 1, 2 ]',
    ],
    'assigning to the parameter, or to the variable': [
      `const f = (x) => [match(x, { a: (x) => (x = 5) }), x.n]; log(f(a))
      const g = (x) => { match(x, { a: (x) => { x = 5 } }); return x.n }; log(g(a))
      let y = a; log(match(y, { a: (old) => ((y = b), old.n) }))`,
      '[ 5, 1 ]',
      '1',
      '1',
    ],
    'defaults, rest and destructuring': [
      `const n = 'outer'
      const f = (x) => match(x, { undefined: (y = 4, z = y) => z, a: (...all) => all.length, b: ({ m = n, ...rest }) => { const n = 0; return [m, rest] } })
      log(f()); log(f(a)); log(f(b))`,
      '4',
      '1',
      "[ 'outer', { kind: 'b', n: 2 } ]",
    ],
    'a function that is returned takes no name': [
      `const f = match(a, { a: () => () => {} }); log(f.name.length); log(match(class {}, [0, () => 0], (c) => c.name.length))`,
      '0',
      '0',
    ],
    'when passes on every argument': [
      `function count() { return arguments.length }
      const f = when([(x, y, z) => z, (x, y) => y], count); log(f(1, 2, 3)); log(f()); log(f(0, 0, 0, 0))`,
      '2',
      '0',
      '4',
    ],
  }))

describe('order', () =>
  compiles({
    'the value is evaluated once, in its turn': [
      `log(0) && match(log(a), { a: () => 1 }); [log(1), match(log('x'), { x: (x) => log(x + x) }), log(2)]; null?.[match(log(a), { a: () => 1 })]`,
      ...['0', '1', 'x', 'xx', '2'],
    ],
    'default parameters and class fields': [
      `const f = (x, y = match(log(x), { on: () => f('off', 1), _: () => 2 })) => y; log(f('on'))
      class C { id = 3; z = match(log('field'), { field: () => this.id }); static { log(match(a, { a: () => 4 })) } }; log(new C().z)`,
      ...['on', '1', '4', 'field', '3'],
    ],
    'getters are read as the run time reads them': [
      `const x = { get kind() { return log('a') }, get 0() { return log(0) }, get y() { return log(undefined) } }
      match(x, { a: when([{ y: 1, 0: 0 }, () => {}], [{ kind: 'a', y: undefined }, () => log('hit')], exhaustive) })`,
      ...['a', '0', 'undefined', 'a', 'undefined', 'hit'],
    ],
    'a result that is called has no receiver': [
      `const o = { m() { return this } }; log(match(a, { _: () => o.m })())`,
      'undefined',
    ],
    'lines without semicolons': [
      `let x = log
      matches(1, 1) && log('one')
      x = log
      when(() => log('two'))()
      match(a, { a: () => {
        x = log
        return [log('three')]
      } })`,
      ...['one', 'two', 'three'],
    ],
  }))

describe('names', () => {
  compiles({
    "temporaries and helpers avoid the file's names": [
      `const tag = 1, value = 2, result = 3, noCase = 4, checkTag = 5, data = 6, dataKey = 7, field = 8
      const r = match(log('a'), { a: () => [tag, value, result, noCase, checkTag] }); log(r)
      log(match({ a }, [{ a: { n: 1 } }, () => [data, dataKey, field]], exhaustive))`,
      ...['a', '[ 1, 2, 3, 4, 5 ]', '[ 6, 7, 8 ]'],
    ],
    'globals that the file declares': [
      `const f = (Array, undefined) => [matches([], Array), matches({ z: absent }, a), matches(void 0, undefined)]; log(f([], 1))`,
      '[ true, true, false ]',
    ],
    'parameters that swap names': [
      `log(match([a, b], { a: { b: (b, a) => [a.n, b.n] } })); const r = match(a, { a: (x) => { const a = 9; return x.n + a } }); log(r)`,
      '[ 2, 1 ]',
      '10',
    ],
    'a const that is used before its line': [
      `function f() { return match(a, { a: () => 'fine', b: late }) }
      function g() { return match(a, { a: () => 'fine', [KEY]: () => 0 }) }
      attempt(f); attempt(g); attempt(() => when([1, late], () => 0)); attempt(() => match(early, [() => true, () => 1], exhaustive))
      attempt(() => { const r = match(a, { a: () => r }) })
      const late = () => 0, KEY = 'k', early = 0
      attempt(f); attempt(g)`,
      ...Array(5).fill('ReferenceError'),
      ...['fine', 'fine'],
    ],
  })

  it('leaves alone what only has the same name', async () => {
    const { code, effects, skipped } = await compare(`${IMPORT}
      function f(match) { return match('a', { a: () => 1 }) }
      function g() { return match('a', { a: () => 1 }); function match() { return 'hoisted' } }
      function h() { { var match = () => 'var' } return match('a', { a: () => 1 }) }
      function i(anyOf) { return match('b', { [anyOf('a')]: () => 'own anyOf' }) }
      log(f(() => 'parameter')); log(g()); log(h()); log(i(() => 'b')); log(match('a', { a: () => 'imported' }))`)
    expect(effects).toEqual(['parameter', 'hoisted', 'var', 'own anyOf', 'imported'])
    expect(skipped).toMatchObject([{ line: 6 }])
    expect(code).toContain("tag === 'a' ? 'imported'")
  })

  it.each(['union-dispatch', 'vtable-classes', 'type-erasure', 'visitor'])(
    'finds them in %s under any name, and sees through its values',
    async (name) => {
      const { code, effects, skipped } = await compare(`
        import { when as choose, family, kind } from '@polykind/${name}'
        import * as all from "polykind/${name}"
        const held = { fill: family('Fill', { solid: kind() }).make('solid', { colour: 'teal' }) }
        log(choose([{ fill: { colour: 'teal', shade: all.absent } }, () => 'teal'], all.exhaustive)(held))
        log(all['matches']({ fill: { colour: 'red' } }, held))`)
      expect([effects, skipped]).toEqual([['teal', 'false'], []])
      expect(code).not.toMatch(/choose|matches/)
    },
  )
})

describe('keys and tags', () =>
  compiles({
    'inherited names are no cases': [
      `for (const tag of ['constructor', '__proto__', 'toString']) log(match(tag, { ['__proto__']: () => 1, constructor: () => 2, _: () => 3 }))`,
      ...['2', '1', '3'],
    ],
    'numbers, booleans and null share a case with their text': [
      `log([1, '1', -0, '-0', 16, NaN, true, 'true', null, 'null'].map((tag) => match(tag, { 1.0: () => 1, [-0]: () => 0, 0x10: () => 16, true: () => 2, null: () => 3, _: () => 9 })).join())`,
      '1,1,0,9,16,9,2,2,3,3',
    ],
    'NaN and -0 as patterns': [
      `log([matches(NaN, NaN), matches({ n: NaN }, a), matches(-0, 0), matches([NaN], [NaN]), matches(1n, 1)])`,
      '[ true, false, true, true, false ]',
    ],
    'an unforeseen tag': [
      `attempt(() => match({ kind: 'circel' }, { circle: () => 1, [anyOf('rect', 'square')]: () => 2 }))
      attempt(() => match([a, b], { a: { a: () => 1 } }))`,
      'DispatchError MISSING_CASE: match has no case for "circel". Did you mean "circle"?',
      'DispatchError MISSING_CASE: match has no case for (a, b).',
    ],
    'no tag, even with _': [
      `for (const x of [{}, { kind: null }, [a, b], 1n, log]) try { match(x, { null: () => 0, _: () => 0 }) } catch (error) { log(error.code) }`,
      ...Array(5).fill('UNKNOWN_KIND'),
    ],
    'a row of _ serves what a named row leaves out': [
      `const f = (x, y) => match([x, y], { _: { b: () => '_b', c: () => '_c' }, a: { a: () => 'aa', b: () => 'ab' } })
      log([f(a, a), f(a, b), f(a, 'c'), f(b, b)].join())`,
      'aa,ab,_c,_b',
    ],
    'white space in templates and strings': [
      'log(match(a, { a: () => `x\n  y${1}\n z` + "\\\n  w" })); const r = match(a, {\n  a: () => {\n    return `\n    v`\n  } }); log(r)',
      'x\n  y1\n z  w',
      '\n    v',
    ],
  }))

describe('TypeScript', () =>
  compiles(
    {
      enums: [
        `enum Op { Push, Pop = 5, Swap, 'Dup' = 'dup' }
        const enum Mode { On = -1 }
        const f = (op: Op) => match(op, { [Op.Push]: () => 'push', [anyOf(Op.Swap, Op['Dup'])]: () => 'other', [Mode.On]: () => 'on' })
        log([f(0), f(6), f('dup'), f(-1), matches({ op: Op.Pop }, { op: 5 })].join())`,
        'push,other,other,on,true',
      ],
      'types on and around everything': [
        `type T = typeof a
        const f = <S,>(x: S) => match<S>(x! as T, { a: (<U,>({ n }: T): number => n) satisfies unknown, b: (y?: T) => <number>y!.n } as const)
        log([f(a), f(b), 1 + match(a, { a: ({ n }: T) => n as number })])
        let z = a; log(match(z, { a: (old) => (((z as unknown) = b), old.n) }))`,
        '[ 1, 2, 2 ]',
        '1',
      ],
    },
    'program.ts',
  ))

describe('TSX', () =>
  compiles(
    {
      'in and around elements': [
        `const h = (type, props, ...children) => [type?.kind ?? type, ...children].join(' ')
        const View = ({ x }: { x: unknown }) => <p>{match(x, { a: (Tag) => <Tag>one</Tag>, b: ({ n }) => <b>{n}</b> })}</p>
        log(View({ x: a })); log(View({ x: b }))`,
        'p a one',
        'p b 2',
      ],
    },
    'program.tsx',
  ))
