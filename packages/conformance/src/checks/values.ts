import { equal, same, throws } from '../expect.ts'
import { contents, nonValues, shapes } from '../fixtures.ts'
import type { Topic } from '../topic.ts'

export const values: Topic = {
  section: '1. Families',
  rules: {
    "data's own enumerable properties are its tag, then its fields"(subject) {
      const { Shape, square } = shapes(subject)
      const data = Shape.data(square)
      const enumerable = Reflect.ownKeys(data).filter((key) => Object.prototype.propertyIsEnumerable.call(data, key))
      equal(enumerable, ['kind', 'w', 'h', 'name'])
      equal(contents(Shape, square), { kind: 'square', w: 4, h: 4, name: 'tile' })
    },

    'data is live: writing to it changes the value'(subject) {
      const { Shape, circle, width } = shapes(subject)
      Shape.data(circle).r = 5
      equal(width(circle), 10)
      same(Shape.data(circle), Shape.data(circle), 'the data, asked for twice')
    },

    'handlers receive the live data'(subject) {
      const { Shape, circle } = shapes(subject)
      const grow = subject.operation('grow', Shape).cases({ _: (data) => Object.assign(data, { r: data.r + 1 }) })
      same(grow(circle), Shape.data(circle), "the handler's argument")
      equal(Shape.data(circle).r, 2)
    },

    'make takes a shallow copy of the fields'(subject) {
      const { Shape } = shapes(subject)
      const fields = { r: 1, centre: { x: 0 } }
      const data = Shape.data(Shape.make('circle', fields))
      equal(fields, { r: 1, centre: { x: 0 } }, 'the fields after make')
      fields.r = 2
      equal(data.r, 1)
      same(data.centre, fields.centre, 'a nested object')
    },

    'make needs no fields, and gives a new value each time'(subject) {
      const { Shape } = shapes(subject)
      Shape.data(Shape.make('circle')).r = 1
      equal(contents(Shape, Shape.make('circle')), { kind: 'circle' })
    },

    'make overrides a tag among the fields'(subject) {
      const { Shape, width } = shapes(subject)
      const made = Shape.make('circle', { r: 1, kind: 'rect' })
      equal(Object.entries(Shape.data(made)).flat(), ['kind', 'circle', 'r', 1])
      equal([Shape.kindOf(made), width(made)], ['circle', 2])
    },

    'make copies own enumerable fields only'(subject) {
      const { Shape } = shapes(subject)
      const fields = Object.create({ inherited: 1 }, { r: { value: 2, enumerable: true }, hidden: { value: 3 } })
      equal(contents(Shape, Shape.make('circle', fields)), { kind: 'circle', r: 2 })
    },

    'values of one kind keep their own sets of fields'(subject) {
      const { Shape } = shapes(subject)
      const sets = [{ r: 1 }, { r: 1 }, { r: 2, w: 3 }, {}, { w: 4, r: 5 }, { h: 6 }, { r: undefined }, { r: 7 }]
      for (const fields of sets) {
        const plain = { kind: 'circle', ...fields }
        equal(Object.entries(Shape.data(Shape.make('circle', fields))), Object.entries(plain))
        equal(contents(Shape, Shape.from(plain)), { kind: 'circle', ...fields })
      }
    },

    'from gives the value for tagged data, and never writes to its argument'(subject) {
      const { Shape, width } = shapes(subject)
      const plain = { w: 2, kind: 'rect', h: 3 }
      const value = Shape.from(plain)
      equal([Shape.has(value), Shape.kindOf(value), width(value)], [true, 'rect', 2])
      equal(Reflect.ownKeys(plain), ['w', 'kind', 'h'], "the argument's keys")
      equal(plain, { w: 2, kind: 'rect', h: 3 })
      equal(Object.isExtensible(plain), true, 'the argument can still be extended')
    },

    'from of a value, or of the data of one, gives a value with the same live data'(subject) {
      const { Shape, circle } = shapes(subject)
      for (const value of [circle, Shape.from({ kind: 'rect', w: 1, h: 1 })]) {
        same(Shape.data(Shape.from(value)), Shape.data(value), 'from(value)')
        same(Shape.data(Shape.from(Shape.data(value))), Shape.data(value), 'from(data)')
      }
    },

    "a value's kind is changed by putting another value in its place"(subject) {
      const { Shape, square, width } = shapes(subject)
      const other = Shape.make('circle', { ...Shape.data(square), r: 9 })
      equal([Shape.kindOf(other), width(other)], ['circle', 18])
      equal([Shape.kindOf(square), width(square)], ['square', 4])
    },

    "kindOf gives the kind's name"(subject) {
      const { Shape, circle, rect, square } = shapes(subject)
      equal(
        [circle, rect, square].map((value) => Shape.kindOf(value)),
        ['circle', 'rect', 'square'],
      )
    },

    'has tells values from all else, and never throws'(subject) {
      const { Shape, circle, square } = shapes(subject)
      const Other = subject.family('Other', { blob: subject.kind() })
      const revoked = Proxy.revocable({}, {})
      revoked.revoke()
      const touchy = {
        get kind(): never {
          throw new Error('a getter that throws')
        },
      }
      equal([Shape.has(circle), Shape.has(square)], [true, true])
      const others = [
        ...nonValues(),
        Other.make('blob'),
        { kind: 'named' },
        { kind: 'toString' },
        touchy,
        revoked.proxy,
      ]
      equal(
        others.map((other) => Shape.has(other)),
        others.map(() => false),
      )
    },

    'is holds for the kind and all above it'(subject) {
      const { Shape, rect, square } = shapes(subject)
      const names = ['named', 'circle', 'rect', 'square']
      equal(
        names.map((name) => Shape.is(square, name)),
        [true, false, true, true],
      )
      equal(
        names.map((name) => Shape.is(rect, name)),
        [false, false, true, false],
      )
    },

    'as gives the live data, or throws WRONG_KIND'(subject) {
      const { Shape, rect, square } = shapes(subject)
      for (const name of ['square', 'rect', 'named']) same(Shape.as(square, name), Shape.data(square), `as ${name}`)
      for (const name of ['square', 'circle', 'named']) {
        throws(subject, 'WRONG_KIND', () => Shape.as(rect, name), 'Shape', 'rect', name)
      }
    },

    'frozen data and frozen values work'(subject) {
      const { Shape, circle, width } = shapes(subject)
      Object.freeze(Shape.data(circle))
      const frozen = [
        Object.freeze(circle),
        Shape.from(Object.freeze({ kind: 'rect', w: 3, h: 1 })),
        Shape.make('square', Object.freeze({ w: 4, h: 4 })),
      ]
      const late = subject.operation('late', Shape, Shape).cases({ _: { _: (a, b) => a.r + b.w } })
      equal(
        frozen.map((value) => width(value)),
        [2, 3, 4],
      )
      equal(late(frozen[0], frozen[1]), 4)
      equal(subject.collection(Shape, frozen).grouped().sum(width), 9)
    },

    'a value works behind a transparent Proxy, shallow or deep'(subject) {
      for (const wrap of [(value: unknown) => new Proxy(Object(value), {}), deepProxies()]) {
        const { Shape, circle, square, width } = shapes(subject)
        const both = subject.operation('both', Shape, Shape).partial({ circle: { rect: (a, b) => a.r + b.w } })
        const [round, boxy] = [wrap(circle), wrap(square)]
        equal([Shape.has(boxy), Shape.kindOf(boxy), Shape.is(boxy, 'named')], [true, 'square', true])
        equal([width(round), width(boxy), both(round, boxy)], [2, 4, 5])
        equal(Shape.toPlain(round), { kind: 'circle', r: 1 })
        equal(JSON.stringify(round), '{"kind":"circle","r":1}')
        Shape.data(Shape.from(round)).r = 3
        equal(width(circle), 6, 'a write through the proxy')
        const members = subject.collection(Shape, [boxy, round])
        equal([members.map(width), members.grouped().map(width)].flat(), [4, 6, 6, 4])
      }
    },

    'fields hold values of the same family, and anything else'({ family, kind, operation }) {
      const Tree = family('Tree', { leaf: kind(), fork: kind() })
      const total: (value: unknown) => unknown = operation('total', Tree).cases({
        leaf: (leaf) => leaf.n,
        fork: (fork) => Number(total(fork.left)) + Number(total(fork.right)),
      })
      const leaf = (n: number) => Tree.make('leaf', { n })
      equal(total(Tree.make('fork', { left: leaf(1), right: Tree.make('fork', { left: leaf(2), right: leaf(4) }) })), 7)
      for (const held of [...nonValues(), new Map(), new Date(0), total, Number.NaN, -0]) {
        same(Tree.data(Tree.make('leaf', { held })).held, held, 'a field')
      }
    },
  },
}

/** Wraps what a read gives too, as Vue's `reactive` does: objects and arrays that can be extended, one proxy each. */
function deepProxies(): (value: unknown) => unknown {
  const proxies = new WeakMap<object, object>()
  return function wrap(value): unknown {
    if (typeof value !== 'object' || value === null || !Object.isExtensible(value)) return value
    const proxy =
      proxies.get(value) ??
      new Proxy(value, { get: (target, key, receiver) => wrap(Reflect.get(target, key, receiver)) })
    proxies.set(value, proxy).set(proxy, proxy)
    return proxy
  }
}
