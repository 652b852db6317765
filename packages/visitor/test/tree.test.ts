import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { parse } from 'acorn'
import { walk as estreeWalk } from 'estree-walker'
import { describe, expect, it } from 'vitest'
import { family, familyOf, fold, kind, walk } from '../src/index.ts'

const failing = (code, text) => expect.objectContaining({ code, message: expect.stringContaining(text) })
const Tree = family('Tree', { leaf: kind(), fork: kind() })
const leaf = (name) => Tree.make('leaf', { name })
const fork = (name, ...children) => Tree.make('fork', { name, children })

function chain(depth, bottom) {
  let node = bottom
  for (let level = 0; level < depth; level++) node = Tree.make('fork', { next: node })
  return node
}

// A walk recurses only so far before it unwinds, so each rule is checked on both sides of that.
describe.each([0, 59, 60, 61, 62, 63, 64, 65, 500])('a walk, %i deep', (depth) => {
  function trace(act = () => {}, tree = fork('a', fork('b', leaf('c')), leaf('d'))) {
    const steps = []
    const note = (sign) => (node, cursor) => {
      if (!node.name) return
      steps.push(sign + node.name)
      act(sign + node.name, cursor)
    }
    walk(Tree, chain(depth, tree), { enter: note('+'), leave: note('-') })
    return steps.join(' ')
  }

  it('enters and leaves in order', () => expect(trace()).toBe('+a +b +c -c -b +d -d -a'))

  it('skips', () => expect(trace((step, { skip }) => step === '+b' && skip())).toBe('+a +b -b +d -d -a'))

  it('stops', () => {
    expect(trace((step, { stop }) => step === '+b' && stop())).toBe('+a +b')
    expect(trace((step, { stop }) => step === '-c' && stop())).toBe('+a +b +c -c')
  })

  it('replaces, and after enter goes into the new node', () => {
    const tree = fork('a', leaf('b'), leaf('c'))
    const act = (step, { replace }) =>
      step === '+b' ? replace(fork('x', leaf('y'))) : step === '-c' && replace(leaf('z'))
    expect(trace(act, tree)).toBe('+a +b +y -y -x +c -c -a')
    expect(tree.children.map(({ name }) => name)).toEqual(['x', 'z'])
  })

  it('reports a cycle with its path, but not a shared node', () => {
    const loop = fork('a', leaf('b'))
    loop.children.push(Tree.make('fork', { back: loop }))
    expect(() => walk(Tree, chain(depth, loop), {})).toThrow(failing('CYCLE', '.children[1]'))
    expect(() => fold(Tree, chain(depth, loop), () => 0)).toThrow(failing('CYCLE', '.back'))
    const shared = leaf('s')
    expect(trace(undefined, fork('a', shared, shared))).toBe('+a +s -s +s -s -a')
  })

  it('folds children in order', () => {
    const tree = chain(depth, fork('a', fork('b', leaf('c')), [[leaf('d')], null], 7))
    const methods = { leaf: ({ name }) => name, fork: ({ name }, parts) => (name ? `${name}(${parts})` : parts[0]) }
    expect(fold(Tree, tree, methods)).toBe('a(b(c),d)')
  })
})

it('walks and folds a chain 100,000 deep', () => {
  const deep = chain(100_000, leaf('end'))
  let left = 0
  walk(Tree, deep, { leave: { fork: () => left++ } })
  expect(left).toBe(100_000)
  expect(fold(Tree, deep, (_node, [below = 0]) => below + 1)).toBe(100_001)
})

it('returns the root that replace left', () => {
  const other = leaf('other')
  expect(walk(Tree, leaf('root'), { enter: (_node, cursor) => cursor.replace(other) })).toBe(other)
})

it('names what is wrong', () => {
  const endless = []
  endless.push(endless)
  expect(() => walk(Tree, fork('a', endless), {})).toThrow(failing('CYCLE', 'fork.children'))
  expect(() => walk(Tree, { kind: 'laef' }, {})).toThrow(failing('UNKNOWN_KIND', 'mean "leaf"'))
  expect(() => walk(Tree, leaf('a'), { enter: 1 })).toThrow(failing('BAD_DEFINITION', 'enter'))
  expect(() => walk(Tree, leaf('a'), { enter: (_node, { replace }) => replace(null) })).toThrow(
    failing('UNKNOWN_KIND', 'replace'),
  )
  expect(() => fold(Tree, leaf('a'), { fork: () => 0 })).toThrow(failing('MISSING_CASE', 'leaf'))
})

it("meets the same nodes as estree-walker in acorn's own source, in the same places", () => {
  const tree = parse(readFileSync(createRequire(import.meta.url).resolve('acorn'), 'utf8'), { ecmaVersion: 'latest' })
  const [expected, met] = [[], []]
  estreeWalk(tree, {
    enter: (node, parent, key, index) => expected.push([node, parent ?? undefined, key, index ?? undefined]),
  })
  const Syntax = familyOf()('Syntax', [...new Set(expected.map(([node]) => node.type))], { tag: 'type' })
  walk(Syntax, tree, { enter: (node, { parent, key, index }) => met.push([node, parent, key, index]) })
  expect(met.length).toBeGreaterThan(10_000)
  expect(met.length).toBe(expected.length)
  expect(met.findIndex((step, at) => step.some((part, each) => part !== expected[at][each]))).toBe(-1)
})

it('leaves out what is under an unknown tag, unless it is told otherwise', () => {
  const tree = fork('a', { kind: 'plugin', body: leaf('b') })
  const names = (options) => fold(Tree, tree, ({ name }, below) => name + below.join(''), options)
  expect([names(), names({ unknown: 'enter' })]).toEqual(['a', 'ab'])
  const met = []
  for (const options of [undefined, { unknown: 'enter' }])
    walk(Tree, tree, { enter: ({ name }) => met.push(name) }, options)
  expect(met).toEqual(['a', 'a', 'b'])
})

it('removes and inserts, and stores a new node as it is given', () => {
  const tree = fork('a', leaf('b'), leaf('c'))
  const plain = { kind: 'leaf', name: 'd' }
  walk(Tree, tree, {
    enter: { leaf: ({ name }, cursor) => (name === 'b' ? cursor.remove() : cursor.insertAfter(plain)) },
  })
  expect(tree.children.map(({ name }) => name)).toEqual(['c', 'd'])
  expect(tree.children[1]).toBe(plain)
})

it('meets what a callback assigns or pushes further on, and ignores its promise', () => {
  const tree = Tree.make('fork', { name: 'a', left: leaf('b'), right: leaf('c'), children: [leaf('d')] })
  const walker = {
    met: '',
    async enter({ name }) {
      this.met += name
      if (name === 'b') tree.right = leaf('x')
      if (name === 'd') tree.children.push(leaf('y'))
    },
  }
  walk(Tree, tree, walker)
  expect(walker.met).toBe('abxdy')
})
