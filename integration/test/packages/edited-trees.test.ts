import * as erased from '@polykind/type-erasure'
import { anyOf, familyOf, tree } from '@polykind/union-dispatch'
import * as classes from '@polykind/vtable-classes'
import { build } from 'esbuild'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'

const Grove = familyOf()('Grove', ['node'])
const grove = tree(Grove)
const node = (id, items = [], inner = null) => ({ kind: 'node', id, items, inner })

/** A tree in which each node hangs below one of the few made just before it, so that a small `reach` makes it deep. */
function grow({ size, reach, choices }) {
  const nodes = [node('0')]
  for (let at = 1; at < size; at++) {
    const choice = choices[at % choices.length] + Math.floor(at / choices.length)
    const parent = nodes[Math.max(0, at - 1 - (choice % reach))]
    nodes.push(node(`${at}`))
    if (!parent.inner && choice % 3 === 0) parent.inner = nodes[at]
    else parent.items.push(nodes[at])
  }
  return nodes[0]
}

const ANYWHERE = ['copy', 'wrap', 'hoist', 'remove', 'skip']
const IN_A_LIST = ['before', 'after', 'surround', 'unwrap', 'split and after', 'before by hand']
const EDITS = [...ANYWHERE, ...IN_A_LIST]

/** The edit for a step. New nodes get none, and a deep tree none that would cut most of it off. */
function editAt({ choices, reach }, step, { id }, inList) {
  if (!(Number(id) > 0)) return undefined
  const edit = EDITS[choices[(Number(id) * 7 + (step === '+' ? 0 : 3)) % choices.length] % (2 * EDITS.length)]
  if (reach < 3 && ['remove', 'skip', 'hoist'].includes(edit) && Number(id) < 2000) return undefined
  return inList || ANYWHERE.includes(edit) ? edit : undefined
}

/** What an edit leaves in the node's place: one node, or a list. */
const REPLACEMENTS = {
  copy: (old) => ({ ...old, id: `copy ${old.id}` }),
  wrap: (old) => node(`wrap ${old.id}`, [], old),
  hoist: (old) => old.items[0] ?? old,
  remove: () => [],
  surround: (old) => [node(`left ${old.id}`), old, node(`right ${old.id}`)],
  unwrap: (old) => old.items,
  'split and after': (old) => [node(`half ${old.id}`), ...old.items],
}

/** A model awaits this at each level. Whether thousands of its frames fit on one stack depends on the engine's compiler. */
const freshStack = Promise.resolve()

/** The rules of a walk, by plain recursion, building each list anew. */
async function model(root, plan) {
  const log = []
  async function visit(current, parent, out, inList, entered) {
    await freshStack
    const after = []
    const step = (sign) => {
      log.push(`${sign}${current.id} in ${parent?.id} at ${inList ? out.length : undefined}`)
      const edit = editAt(plan, sign, current, inList)
      if (edit?.startsWith('before')) out.push(node(`before ${current.id}`))
      if (edit?.endsWith('after')) after.unshift(node(`after ${current.id}`))
      return [edit, REPLACEMENTS[edit]?.(current) ?? current]
    }
    const old = current
    const [edit, replacement] = current === entered ? [undefined, current] : step('+')
    if (Array.isArray(replacement) || (edit === 'hoist' && replacement !== old)) {
      for (const each of [replacement].flat()) await visit(each, parent, out, inList, old)
    } else {
      current = replacement
      if (edit !== 'skip') {
        const [items, inner] = [[], []]
        for (const item of current.items) await visit(item, current, items, true, old)
        if (current.inner) await visit(current.inner, current, inner, false, old)
        Object.assign(current, { items, inner: inner[0] ?? null })
      }
      out.push(...[step('-')[1]].flat())
    }
    out.push(...after)
  }
  await visit(root, undefined, [], false)
  return log
}

function walker(plan, log) {
  const step = (sign) => (current, cursor) => {
    const { parent, index } = cursor
    log.push(`${sign}${current.id} in ${parent?.id} at ${index}`)
    const edit = editAt(plan, sign, current, index !== undefined)
    if (edit === 'before') cursor.insertBefore(node(`before ${current.id}`))
    if (edit === 'before by hand') parent.items.splice(index, 0, node(`before ${current.id}`))
    if (edit?.endsWith('after')) cursor.insertAfter(node(`after ${current.id}`))
    if (edit === 'skip') cursor.skip()
    if (edit === 'remove') cursor.remove()
    else if (REPLACEMENTS[edit]) cursor.replace(REPLACEMENTS[edit](current))
  }
  return { enter: step('+'), leave: step('-') }
}

/** A tree as a flat list, since the matchers recurse. */
function flatten(root) {
  const nodes = [root]
  for (const { items, inner } of nodes) nodes.push(...items, ...(inner ? [inner] : []))
  return nodes.map(({ id, items, inner }) => `${id}: ${items.length}, ${inner?.id}`).join('\n')
}

const choices = fc.array(fc.nat(1000), { minLength: 5, maxLength: 60 })
const plans = {
  bushy: [300, fc.record({ size: fc.integer({ min: 1, max: 80 }), reach: fc.integer({ min: 3, max: 30 }), choices })],
  'thousands deep': [6, fc.record({ size: fc.constant(2500), reach: fc.integer({ min: 1, max: 2 }), choices })],
}

describe.each(Object.entries(plans))('%s trees, edited at random', (_, [numRuns, plan]) => {
  const hold = (test) => fc.assert(fc.asyncProperty(plan, test), { seed: 14, numRuns })

  it.each(['walk', 'walkAsync'])('%s does what a recursive model does', (method) =>
    hold(async (drawn) => {
      const [expected, actual, log] = [grow(drawn), grow(drawn), []]
      const { enter, leave } = walker(drawn, log)
      const late = (step) => (current, cursor) => Promise.resolve().then(() => step(current, cursor))
      await grove[method](actual, method === 'walk' ? { enter, leave } : { enter: late(enter), leave: late(leave) })
      expect(log.join('\n')).toBe((await model(expected, drawn)).join('\n'))
      expect(flatten(actual)).toBe(flatten(expected))
    }),
  )

  it('transform does what a recursive model does, and leaves the tree as it was', () =>
    hold(async (drawn) => {
      const handler = (current) => REPLACEMENTS[editAt(drawn, '-', current, false)]?.(current) ?? current
      const rebuild = async ({ id, items, inner }) => {
        await freshStack
        const rebuilt = []
        for (const item of items) rebuilt.push(...(await rebuild(item)))
        return [handler(node(id, rebuilt, (inner && (await rebuild(inner))[0]) ?? null))].flat()
      }
      const root = grow(drawn)
      expect(flatten(grove.transform(root, { node: handler }))).toBe(flatten((await rebuild(root))[0]))
      expect(flatten(root)).toBe(flatten(grow(drawn)))
    }))
})

describe('a list of 20,000', () => {
  const wide = () =>
    node(
      'root',
      Array.from({ length: 20_000 }, (_, id) => node(id)),
    )
  const ids = ({ items }) => items.map(({ id }) => id)

  it('is whole, and shows each node its index, while half are removed', () => {
    const root = wide()
    let wrong = 0
    grove.walk(root, {
      enter(current, { parent, index, remove }) {
        if (!parent) return
        const { id } = current
        if (index !== Math.ceil(id / 2) || parent.items[index] !== current) wrong++
        if (parent.items.length !== 20_000 - Math.floor(id / 2)) wrong++
        if (id % 2) remove()
      },
    })
    expect([wrong, ids(root)]).toEqual([0, ids(wide()).filter((id) => id % 2 === 0)])
  })

  it('may be replaced by hand between removals, and loses nothing', () => {
    const root = wide()
    grove.walk(root, {
      enter({ id }, cursor) {
        if (id === 0) cursor.remove()
        if (id === 5) root.items = root.items.filter((each) => each.id !== 7)
      },
    })
    expect(ids(root)).toEqual(ids(wide()).filter((id) => id !== 0 && id !== 7))
  })

  it('can take the place of its parent', () => {
    const root = node('top', [node('first'), wide(), node('last')])
    grove.walk(root, { enter: ({ id, items }, cursor) => id === 'root' && cursor.replace(items) })
    expect(ids(root)).toEqual(['first', ...ids(wide()), 'last'])
  })
})

it('a kept cursor refuses to take out nodes that are no longer its own', () => {
  const root = node('root', [node('a'), node('b')])
  let kept
  grove.walk(root, {
    enter({ id }, cursor) {
      if (id === 'a') (kept = cursor).replace([node('x'), node('y')])
      if (id === 'y') cursor.remove()
    },
  })
  expect(() => kept.remove()).toThrow(expect.objectContaining({ code: 'BAD_EDIT' }))
  expect(root.items.map(({ id }) => id)).toEqual(['x', 'b'])
})

it('any callback may keep its cursor, however it declares its parameters', () => {
  const cursors = []
  grove.walk(node('root', [node('a'), node('b')]), { enter: (_, ...rest) => cursors.push(...rest) })
  expect(cursors.map(({ index }) => index)).toEqual([undefined, 0, 1])
})

it('a cursor that is kept still edits its own node', () => {
  const root = node('root', [node('a'), node('b'), node('c', [node('d')])])
  const cursors = {}
  grove.walk(root, { enter: ({ id }, cursor) => (cursors[id] = cursor) })
  cursors.a.remove()
  cursors.b.replace([node('x'), node('y')])
  cursors.c.insertBefore(node('z'))
  expect([root.items.map(({ id }) => id).join(''), cursors.c.index, cursors.d.parent.id]).toEqual(['xyzc', 3, 'c'])
})

it('a node that is shared is met, and wrapped, in each of its places', () => {
  const shared = node('shared')
  const root = node('root', [shared, shared])
  grove.walk(root, { enter: (current, { replace }) => current === shared && replace(node('twice', [shared, shared])) })
  expect(root.items).toEqual([node('twice', [shared, shared]), node('twice', [shared, shared])])
})

it('walkAsync rejects with what a callback throws, waits for the one that stops it, and finds a cycle', async () => {
  await expect(grove.walkAsync(node('a'), { leave: () => Promise.reject(new Error('no')) })).rejects.toThrow('no')
  const ended = []
  await grove.walkAsync(node('a', [node('b')]), {
    async enter({ id }, { stop }) {
      stop()
      await new Promise((done) => setTimeout(done))
      ended.push(id)
    },
  })
  expect(ended).toEqual(['a'])
  const loop = node('loop')
  loop.inner = loop
  await expect(grove.walkAsync(loop, { enter: async () => {} })).rejects.toMatchObject({ code: 'CYCLE' })
})

it('a foreign value is a leaf, and a value of an adopted class needs no tag', () => {
  const Cell = erased.family('Cell', { row: erased.kind(), thing: erased.foreign() })
  const inside = Cell.make('row', {})
  const met = []
  erased
    .tree(Cell)
    .walk(Cell.make('row', { first: erased.wrap(Cell, 'thing', { inside }) }), { enter: (data) => met.push(data) })
  expect(met.slice(1)).toEqual([{ inside }])

  class Link {
    constructor(next) {
      this.next = next
    }
  }
  const Chain = classes.family('Chain', { link: classes.adopt(Link) })
  const cut = classes
    .tree(Chain)
    .transform(new Link(new Link()), { link: ({ next }) => (next === undefined ? null : undefined) })
  expect(cut).toStrictEqual(new Link(null))
})

it('a thing that the family only recognises is no child, and a foreign value is never linked or copied', () => {
  const Cell = erased.family('Cell', { row: erased.kind(), text: erased.foreign('string'), date: erased.foreign(Date) })
  const date = new Date(0)
  const root = Cell.make('row', { name: 'a', made: new Date(1), cells: ['bare', Cell.from('held')] })
  const { walk, transform } = erased.tree(Cell, { parent: 'up' })
  const met = []
  walk(root, { enter: (data, cursor) => met.push(data) === 2 && cursor.insertAfter(Cell.from(date)) })
  const copy = transform(root, { text: () => null })
  expect([met.slice(1), Object.keys(date)]).toEqual([['held'], []])
  expect(Cell.data(Cell.data(copy).cells[1])).toBe(date)
})

it('anyOf gives several kinds one handler, in each table', () => {
  const { walk, transform, fold } = tree(familyOf()('Abc', ['a', 'b', 'c']))
  const root = { kind: 'a', items: [{ kind: 'b' }, { kind: 'c' }] }
  const leaves = anyOf('b', 'c')
  const met = []
  walk(root, { leave: { [leaves]: ({ kind }) => met.push(kind), _: () => met.push('_') } })
  expect(met).toEqual(['b', 'c', '_'])
  expect(transform(root, { [leaves]: () => null }).items).toEqual([])
  expect(fold(root, { [leaves]: ({ kind }) => kind, a: (_, { items }) => items.join() })).toBe('b,c')
  const failing = (code) => expect.objectContaining({ code })
  expect(() => fold(root, { [leaves]: () => 0, b: () => 1 })).toThrow(failing('DUPLICATE_CASE'))
  expect(() => walk(root, { enter: { [anyOf('b', 'd')]() {} } })).toThrow(failing('BAD_DEFINITION'))
})

it('a program that does not import tree carries none of it', async () => {
  const bundled = async (name) => {
    const contents = `import { ${name} } from '@polykind/visitor'; console.log(${name})`
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: import.meta.dirname },
      bundle: true,
      minify: true,
      write: false,
    })
    return /BAD_EDIT|insertBefore|walkAsync|CYCLE/.test(outputFiles[0].text)
  }
  expect([await bundled('family, operation, collection'), await bundled('tree')]).toEqual([false, true])
})
