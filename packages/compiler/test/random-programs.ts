// Random programs that use `match`, `when` and `matches`, with few names, so that they often collide.
import fc from 'fast-check'
import { IMPORT } from './run.ts'

const PRELUDE = `${IMPORT}
const watched = (fields) => {
  const object = {}
  for (const key of Object.keys(fields)) Object.defineProperty(object, key, { enumerable: true, get: () => (log('get ' + key), fields[key]) })
  return object
}
const wrapped = (data) => ({ [Symbol.for('polykind.data')]: data })
function named(...all) { log(all.length); return this ?? all[0] }
const second = (one, other) => log(other)
const isText = (x) => typeof log(x) === 'string'
const A = 'a'
const later = []
`

const TAGS = [
  "'a'",
  "'b'",
  "'c'",
  '1',
  "'1'",
  '0',
  '-0',
  'true',
  "'true'",
  'null',
  "'null'",
  'undefined',
  "'constructor'",
]
const ODD_TAGS = ['NaN', "'_'", "'__proto__'", '1n', 'Symbol.iterator', 'named', '[]', "['a', 'b']", "'aa'"]
const KEYS = ['a', 'b', "'c'", '1', '0', 'true', 'null', 'undefined', 'constructor', "['__proto__']", '[A]']
const SHARED_KEYS = ["[anyOf('b', 'c')]", '[anyOf(0, null)]', "[anyOf(A, 'true')]"]
const FIELDS = ['kind', 'x', 'y', '0', 'length']
const NAMES = ['p', 'q', 'x', 'tag', 'value', 'result', 'data']

class Writer {
  constructor(random) {
    this.random = random
  }

  upTo = (most) => Math.floor(this.random() * (most + 1))
  pick = (options) => options[this.upTo(options.length - 1)]
  choose = (...options) => this.pick(options)()
  times = (count, make) => Array.from({ length: count }, make)
  some = (options, count) => [...new Set(this.times(count, () => this.pick(options)))]

  data(depth) {
    const tag = () => this.pick(this.upTo(9) ? (this.upTo(1) ? TAGS.slice(0, 3) : TAGS) : ODD_TAGS)
    if (!depth) return tag()
    const fields = () => this.some(['x', 'y', '0'], 2).map((key) => `${key}: ${this.data(this.upTo(depth - 1))}`)
    const object = () => `{ kind: ${tag()}, ${fields()} }`
    const watched = () => `watched(${object()})`
    const list = () => `[${this.times(this.upTo(2), () => this.data(depth - 1))}]`
    return this.choose(tag, object, object, watched, watched, watched, () => `wrapped(${object()})`, list)
  }

  /** An expression over the names in `scope`. */
  expression(scope, depth) {
    const name = () => this.pick(scope)
    if (depth > 0 && !this.upTo(2)) return this.choose(...this.positions(() => this.use(scope, depth - 1), name))
    return this.choose(
      name,
      () => `log(${name()})`,
      () => `log(${this.upTo(99)})`,
      () => `({ ${name()} })`,
      () => `${name()}?.x`,
      () => `(later.push(() => ${name()}), ${this.upTo(99)})`,
      () => `(() => ${name()})`,
      () => `log(this?.id)`,
      () => `${name()} ? log('yes') : log('no')`,
    )
  }

  positions = (use, name) => [
    use,
    use,
    use,
    () => `${name()} && ${use()}`,
    () => `[log('before'), ${use()}, log('after')]`,
    () => `${name()} ? ${use()} : log('else')`,
    () => `${name()}?.[typeof ${use()}]`,
    () => `((z = ${use()}) => z)()`,
    () => `new (class { id = 'field'; z = ${use()} })().z`,
    () => `(() => log(${use()}))()`,
  ]

  statement(scope, depth) {
    const expression = () => this.expression(scope, depth)
    const use = () => (depth > 0 ? this.use(scope, depth - 1) : `log(${expression()})`)
    return this.choose(
      () => `${use()}`,
      () => `log(${expression()})`,
      () => `if (${expression()}) return ${expression()}`,
      () => `if (${this.pick(scope)}) ${use()}\nelse log('else')`,
      () => `{ const z = ${use()}, w = 1; log(z) }`,
      () => `{ let z; z = ${use()}\nlog(z) }`,
      () => `for (let i = 0; i < 2; i++) { if (${this.pick(scope)}) return; ${use()} }`,
      () => `for (let i = 0; i < 2 && [${this.use([...scope, 'i'], 0)}]; i++) log(i)`,
      () => `for (const z of [p, q]) log(${this.expression([...scope, 'z'], depth)})`,
      () => `try { return ${use()} } catch (error) { log(error.code) } finally { log('finally') }`,
      () => `switch (1) { case 1: ${use()}\ndefault: log('fell') }`,
      () => `{ var v = ${expression()}; log(v) }`,
    )
  }

  body(scope, depth) {
    const statements = this.times(this.upTo(2), () => this.statement(scope, depth))
    if (this.upTo(1)) statements.push(`return ${this.expression(scope, depth)}`)
    return `{\n${statements.join('\n')}\n}`
  }

  callee(scope, depth, arity) {
    const names = this.some(NAMES, this.upTo(9) ? this.upTo(arity) : arity + 1)
    const plain = (name) => name
    const shapes = [
      plain,
      plain,
      plain,
      plain,
      (name) => `{ x: ${name} }`,
      (name) => `{ ${name} = 5 }`,
      (name) => `${name} = 7`,
    ]
    const parameters = names.map((name) => this.pick(shapes)(name)).join(', ')
    const inner = [...scope, ...names, ...names]
    const arrow = () => `(${parameters}) => ${this.expression(inner, depth)}`
    return this.choose(
      arrow,
      arrow,
      arrow,
      arrow,
      () => `(${parameters}) => ${this.body(inner, depth)}`,
      () => `(${parameters}) => ${this.body(inner, depth)}`,
      () => `function (${parameters}) ${this.body(inner, depth)}`,
      () => `(${parameters}) => (${names[0] ?? 'changing'} = log('assigned'), ${this.pick(inner)})`,
      () => this.pick(['named', 'second', '(...all) => all', 'function () { return arguments.length }']),
    )
  }

  handler(scope, depth, arity) {
    if (depth > 0 && !this.upTo(7)) return `when(${this.branches(scope, depth - 1, arity)})`
    return this.callee(scope, depth, arity)
  }

  pattern(scope, depth) {
    const constant = () => this.pick([...TAGS.slice(0, 3), ...TAGS, 'NaN', 'absent', 'absent', 'A', 'isText', '{}'])
    if (!depth) return constant()
    const part = () => this.pattern(scope, this.upTo(depth - 1))
    const field = (key) => `${key}: ${this.upTo(3) ? part() : this.callee(scope, 0, 1)}`
    const object = () => `{ ${this.some(FIELDS, 1 + this.upTo(1)).map(field)} }`
    return this.choose(object, object, object, constant, () => `[${this.times(this.upTo(2), part)}]`)
  }

  branches(scope, depth, arity) {
    const test = () =>
      this.upTo(3) ? this.pattern(scope, 2).replace(/^undefined$/, 'null') : this.callee(scope, 0, arity)
    const branches = this.times(1 + this.upTo(2), () => `[${test()}, ${this.handler(scope, depth, arity)}], // note\n`)
    return branches.join('') + (this.upTo(4) ? this.handler(scope, depth, arity) : 'exhaustive')
  }

  table(scope, depth, arity, levels = arity) {
    const keys = this.some([...KEYS.slice(0, 3), ...KEYS.slice(0, 3), ...KEYS.slice(3, -1)], 1 + this.upTo(2))
    if (!this.upTo(4)) keys.splice(0, 2, this.pick([...SHARED_KEYS, '[A]']))
    if (this.upTo(2)) keys.splice(this.upTo(keys.length), 0, '_')
    const entry = () => (levels > 1 ? this.table(scope, depth, arity, levels - 1) : this.handler(scope, depth, arity))
    return `{\n${keys.map((key) => `/* above */ ${key}: ${entry()},\n`).join('')}}`
  }

  use(scope, depth) {
    const name = () => this.pick(scope)
    const value = () =>
      this.choose(
        name,
        name,
        name,
        () => `log(${name()})`,
        () => this.expression(scope, depth),
      )
    const one = () => `match(${value()}, ${this.pick(['', '', "'x', "])}${this.table(scope, depth, 1)})`
    const several = (count) => `match([${this.times(count, value)}], ${this.table(scope, 0, count)})`
    return this.choose(
      one,
      one,
      () => several(this.upTo(4) ? 2 : 3),
      () => `match(${value()}, ${this.branches(scope, depth, 1)})`,
      () => `when(${this.branches(scope, depth, 2)})(${this.times(this.upTo(3), value)})`,
      () => `matches(${this.pattern(scope, 2)}, ${value()})`,
      () => `matches(${this.pattern(scope, 2)})(${value()}, 1)`,
    )
  }

  program() {
    const scope = ['p', 'q', 'changing']
    const last = this.choose(
      ...this.positions(
        () => this.use(scope, 1),
        () => this.pick(scope),
      ),
    )
    return `${PRELUDE}
function subject(p, q) {
let changing = q
${this.statement(scope, 2)}
return ${last}
}
const values = [${this.times(6, () => this.data(2))}]
for (const p of values) for (const q of values.slice(3)) attempt(() => subject.call({ id: 'self' }, p, q))
later.forEach(attempt)`
  }
}

/** A program is made from a seed, so a failure prints the program, and the seed makes it again. */
export const programs = fc.noShrink(fc.noBias(fc.integer({ min: 1, max: 2 ** 31 - 2 }))).map((seed) => {
  const random = () => (seed = (seed * 48271) % (2 ** 31 - 1)) / 2 ** 31
  return new Writer(random).program()
})
