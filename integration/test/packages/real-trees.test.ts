// `tree` beside the libraries that it stands in for, on the trees of installed code and of this project's own pages.
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { familyOf, operation, tree } from '@polykind/union-dispatch'
import { parse } from 'acorn'
import { KEYS } from 'eslint-visitor-keys'
import { walk as estreeWalk } from 'estree-walker'
import { fromMarkdown } from 'mdast-util-from-markdown'
import ts from 'typescript'
import { EXIT, SKIP, visit } from 'unist-util-visit'
import { describe, expect, it } from 'vitest'
import { walk as zimmerframe } from 'zimmerframe'

const expectSame = (actual, expected) => {
  expect(actual.length).toBe(expected.length)
  expect(actual.findIndex((each, at) => each !== expected[at])).toBe(-1)
}

describe('Markdown', () => {
  const docs = join(import.meta.dirname, '../../../docs')
  const pages = readdirSync(docs).filter((name) => name.endsWith('.md'))
  const text = pages.map((name) => readFileSync(join(docs, name), 'utf8')).join('\n')
  const original = fromMarkdown(text)
  const Markdown = familyOf()('Markdown', ['code', 'heading', 'link', 'inlineCode'], { tag: 'type' })
  const markdown = tree(Markdown, { children: ['children'] })

  it('meets what unist-util-visit meets, in the same places', () => {
    const [expected, met] = [[], []]
    visit(original, [...Markdown.kinds], (node, index, parent) => void expected.push(node, index, parent))
    markdown.walk(original, { enter: (node, { index, parent }) => met.push(node, index, parent) })
    expect(met.length).toBeGreaterThan(1000)
    expectSame(met, expected)
  })
})

describe("acorn's own source", () => {
  const source = readFileSync(createRequire(import.meta.url).resolve('acorn'), 'utf8')
  const parsed = () => parse(source, { ecmaVersion: 'latest', locations: true })
  const original = parsed()
  const Js = familyOf()('Js', Object.keys(KEYS), { tag: 'type' })

  it('enters and leaves what estree-walker does, in the same places', () => {
    const [expected, met] = [[], []]
    const theirs = (node, parent, key, index) => expected.push(node, parent ?? undefined, key, index ?? undefined)
    const ours = (node, { parent, key, index }) => met.push(node, parent, key, index)
    estreeWalk(original, { enter: theirs, leave: theirs })
    tree(Js).walk(original, { enter: ours, leave: ours })
    expect(met.length).toBeGreaterThan(100_000)
    expectSame(met, expected)
  })

  it("follows ESLint's table, past links to the parent", () => {
    const linked = parsed()
    const [expected, met] = [[], []]
    const descend = (node, parent) => {
      expected.push(Object.assign(node, { parent }))
      for (const key of KEYS[node.type]) for (const child of [node[key]].flat()) if (child) descend(child, node)
    }
    descend(linked, null)
    tree(Js, { children: KEYS }).walk(linked, { enter: (node) => met.push(node) })
    expectSame(met, expected)
    expect(tree(Js, { ignore: ['parent'] }).fold(linked, (_, children) => 1 + sum(children))).toBe(expected.length)
  })

  const sum = (children) =>
    Object.values(children)
      .flat()
      .reduce((total, size) => total + size, 0)

  it('rewrites as zimmerframe does, and shares as much', () => {
    const Identifier = (node) => (node.name === 'options' ? { ...node, name: 'settings' } : undefined)
    const [ours, theirs] = [tree(Js).transform(original, { Identifier }), zimmerframe(original, null, { Identifier })]
    expect(JSON.stringify(ours) === JSON.stringify(theirs)).toBe(true)
    const old = new Set()
    estreeWalk(original, { enter: (node) => old.add(node) })
    const countNew = (root) => tree(Js).fold(root, (node, children) => Number(!old.has(node)) + sum(children))
    expect(countNew(ours)).toBeGreaterThan(100)
    expect(countNew(ours)).toBe(countNew(theirs))
  })

  it('hands over nodes that operations and `is` take as they are', () => {
    const length = operation('length', Js).cases({ Identifier: ({ name }) => name.length, _: () => 0 })
    let [expected, total] = [0, 0]
    estreeWalk(original, { enter: (node) => (expected += node.type === 'Identifier' ? node.name.length : 0) })
    tree(Js).walk(original, { enter: (node) => Js.is(node, 'Identifier') && (total += length(node)) })
    expect(total).toBe(expected)
  })
})

it("meets what forEachChild does in TypeScript's tree", () => {
  const source = readFileSync(
    createRequire(import.meta.url)
      .resolve('acorn')
      .replace(/js$/, 'd.ts'),
    'utf8',
  )
  const file = ts.createSourceFile('acorn.d.ts', source, ts.ScriptTarget.Latest, true)
  const { PropertySignature, Identifier } = ts.SyntaxKind
  const [expected, met] = [[], []]
  const descend = (node) => {
    if (node.kind === PropertySignature || node.kind === Identifier) expected.push(node, node.parent)
    ts.forEachChild(node, descend)
  }
  descend(file)
  const Ts = familyOf()('Ts', [PropertySignature, Identifier])
  tree(Ts, { children: ts.forEachChild }).walk(file, { enter: (node, { parent }) => met.push(node, parent) })
  expect(met.length).toBeGreaterThan(1000)
  expectSame(met, expected)
})

describe("the manual's table for people who come from another library", () => {
  const { walk, transform } = tree(familyOf()('Node', ['a', 'b', 'c', 'w'], { tag: 'type' }), { context: true })
  const abc = () => ({ type: 'a', children: [{ type: 'b', children: [{ type: 'c' }] }, { type: 'c' }] })

  /** What estree-walker and `walk` each meet, when `act` gets their controls on entering the first node of a type. */
  function stepsOfBoth(type, act) {
    const steps = (run) => {
      const log = []
      const enter = (node, controls) => {
        if (node.type === type && !log.includes(`+${type}`)) act(controls, node)
        log.push(`+${node.type}`)
      }
      run(enter, (node) => void log.push(`-${node.type}`))
      return log.join(' ')
    }
    const theirs = (enter, leave) =>
      estreeWalk(abc(), {
        enter(node) {
          enter(node, this)
        },
        leave,
      })
    return [steps(theirs), steps((enter, leave) => walk(abc(), { enter, leave }))]
  }

  it("estree-walker's skip and replace", () => {
    expect(stepsOfBoth('b', (controls) => controls.skip())).toEqual(['+a +b +c -c -a', '+a +b -b +c -c -a'])
    expect(stepsOfBoth('b', (controls, inner) => controls.replace({ type: 'w', inner }))).toEqual([
      '+a +b +b +c -c -b -w +c -c -a',
      '+a +b +c -c -b -w +c -c -a',
    ])
    expect(stepsOfBoth('b', (controls, { children }) => controls.replace(children[0]))).toEqual([
      '+a +b -c +c -c -a',
      '+a +b +c -c +c -c -a',
    ])
  })

  it("estree-walker's remove", () => {
    const boxed = () => ({ type: 'a', inner: { type: 'b' } })
    const theirs = (type) =>
      estreeWalk(boxed(), {
        enter(node) {
          if (node.type === type) this.remove()
        },
      })
    const ours = (type) => walk(boxed(), { enter: { [type]: (_, cursor) => cursor.remove() } })
    expect([theirs('b'), ours('b'), theirs('a')]).toStrictEqual([{ type: 'a' }, { type: 'a', inner: null }, null])
    expect(() => ours('a')).toThrow(expect.objectContaining({ code: 'BAD_EDIT' }))
  })

  it.each([
    [SKIP, 'skip', 'abc'],
    [EXIT, 'stop', 'ab'],
  ])("unist-util-visit's %s", (result, control, expected) => {
    const [theirs, ours, returned] = [[], [], []]
    visit(abc(), ({ type }) => (theirs.push(type), type === 'b' ? result : undefined))
    walk(abc(), { enter: ({ type }, cursor) => (ours.push(type), type === 'b' && cursor[control]()) })
    walk(abc(), { enter: ({ type }) => (returned.push(type), result) })
    expect([theirs, ours, returned].map((types) => types.join(''))).toEqual([expected, expected, 'abcc'])
  })

  it("zimmerframe's _, next and path", () => {
    const [theirs, ours] = [[], []]
    const note = (log, node, path) => void log.push([...path, node].map(({ type }) => type).join(''))
    zimmerframe(abc(), null, {
      _: (node, { next, path }) => (note(theirs, node, path), next()),
      b: (_, { next }) => next(),
    })
    const _ = (node, { ancestors }) => note(ours, node, ancestors)
    transform(abc(), { _, b: (node, context) => _(node, context) })
    expect([theirs.join(' '), ours.join(' ')]).toEqual(['a ab abc ac', 'abc ab ac a'])

    const leavesMet = (run) => {
      let count = 0
      run({ b() {}, c: () => void count++ })
      return count
    }
    expect([
      leavesMet((cases) => zimmerframe(abc(), null, cases)),
      leavesMet((cases) => transform(abc(), cases)),
    ]).toEqual([1, 2])
  })

  it("zimmerframe's null", () => {
    const cases = { b: () => null }
    expect([zimmerframe(abc(), null, cases), transform(abc(), cases)].map(({ children }) => children.length)).toEqual([
      2, 1,
    ])
  })
})
