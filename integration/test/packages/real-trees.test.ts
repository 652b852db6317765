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
import { SKIP, visit } from 'unist-util-visit'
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
  const markdown = tree(Markdown)

  it('meets what unist-util-visit meets, in the same places', () => {
    const [expected, met] = [[], []]
    visit(original, [...Markdown.kinds], (node, index, parent) => void expected.push(node, index, parent))
    markdown.walk(original, { enter: (node, { index, parent }) => met.push(node, index, parent) })
    expect(met.length).toBeGreaterThan(1000)
    expectSame(met, expected)
  })

  it('removes, unwraps and inserts as it does, in place or in a copy', () => {
    const [expected, walked] = [structuredClone(original), structuredClone(original)]
    visit(expected, (node, index, parent) => {
      if (node.type === 'heading') return (parent.children.splice(index, 0, { type: 'thematicBreak' }), index + 2)
      if (node.type !== 'code' && node.type !== 'link') return undefined
      parent.children.splice(index, 1, ...(node.children ?? []))
      return [SKIP, index]
    })
    markdown.walk(walked, {
      enter: {
        code: (_, cursor) => cursor.remove(),
        link: (link, cursor) => cursor.replace(link.children),
        heading: (_, cursor) => cursor.insertBefore({ type: 'thematicBreak' }),
      },
    })
    const copy = markdown.transform(original, {
      code: () => null,
      link: (link) => link.children,
      heading: (heading) => [{ type: 'thematicBreak' }, heading],
    })
    expect(JSON.stringify(walked)).toBe(JSON.stringify(expected))
    expect(JSON.stringify(copy)).toBe(JSON.stringify(expected))
    expect(JSON.stringify(original)).not.toBe(JSON.stringify(expected))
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

  it('edits as estree-walker does', () => {
    const [expected, edited] = [parsed(), parsed()]
    const edit = (node, controls, index) => {
      if (node.type === 'BreakStatement' && typeof index === 'number') controls.remove()
      if (node.type === 'ThisExpression') controls.replace({ type: 'Identifier', name: 'self' })
    }
    estreeWalk(expected, {
      enter(node, _parent, _key, index) {
        edit(node, this, index)
      },
    })
    tree(Js).walk(edited, { enter: (node, cursor) => edit(node, cursor, cursor.index) })
    expect(JSON.stringify(edited) === JSON.stringify(expected)).toBe(true)
    expect(JSON.stringify(edited).includes('"type":"ThisExpression"')).toBe(false)
  })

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
  const file = ts.createSourceFile('test.ts', readFileSync(import.meta.filename, 'utf8'), ts.ScriptTarget.Latest, true)
  const { CallExpression, Identifier } = ts.SyntaxKind
  const [expected, met] = [[], []]
  const descend = (node) => {
    if (node.kind === CallExpression || node.kind === Identifier) expected.push(node, node.parent)
    ts.forEachChild(node, descend)
  }
  descend(file)
  const Ts = familyOf()('Ts', [CallExpression, Identifier])
  tree(Ts, { children: ts.forEachChild }).walk(file, { enter: (node, { parent }) => met.push(node, parent) })
  expect(met.length).toBeGreaterThan(1000)
  expectSame(met, expected)
})
