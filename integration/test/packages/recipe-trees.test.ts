// The manual's recipes beside each ecosystem's own tool. Both remove, unwrap, wrap, insert and replace in a published
// file, and must print the same.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { familyOf, tree } from '@polykind/union-dispatch'
import { parse } from 'acorn'
import { generate } from 'astring'
import { KEYS } from 'eslint-visitor-keys'
import { walk as estreeWalk } from 'estree-walker'
import { fromHtml } from 'hast-util-from-html'
import { toHtml } from 'hast-util-to-html'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { toMarkdown } from 'mdast-util-to-markdown'
import postcss from 'postcss'
import { visit } from 'unist-util-visit'
import { describe, expect, it } from 'vitest'

const require = createRequire(import.meta.url)
const read = (name, file) => readFileSync(join(dirname(require.resolve(`${name}/package.json`)), file), 'utf8')

function editAt(cursor, name, made) {
  if (name === 'remove') cursor.remove()
  else if (name === 'insert') cursor.insertBefore(made)
  else cursor.replace(made)
}

/**
 * An ecosystem has `edits`: for each, which nodes it `picks`, given where they hang, and what it `makes` of one.
 * `theirs(root, name, edit)` makes one with the ecosystem's own tool, children first.
 */
function compare({ tag = 'type', kinds, options, load, print, edits, theirs, check }) {
  const { walk, transform } = tree(familyOf()('Node', kinds, { tag }), { ...options, context: true })
  it.each(Object.entries(edits))('%s', (name, edit) => {
    const { picks, makes = () => null } = edit
    const expected = print(theirs(load(), name, { picks, makes }))
    const input = load()
    const before = print(input)
    expect(expected === before).toBe(false)

    const copy = transform(input, (node, context) => {
      if (!picks(node, context)) return undefined
      return name === 'insert' ? [makes(node), node] : makes(node)
    })
    expect(print(copy)).toBe(expected)
    expect(print(input)).toBe(before)

    walk(input, { leave: (node, cursor) => picks(node, cursor) && editAt(cursor, name, makes(node)) })
    expect(print(input)).toBe(expected)
    for (const result of [copy, input]) check?.(result)
  })
}

const isListed = ({ index }) => typeof index === 'number'
const identifier = (name) => ({ type: 'Identifier', name })
const call = (name, ...args) => ({ type: 'CallExpression', callee: identifier(name), arguments: args })
const block = () => ({ type: 'BlockStatement', body: [], directives: [] })
const takesBlock = (parent, key) => key === 'body' || (key === 'consequent' && parent.type === 'IfStatement')

const script = read('postcss', 'lib/container.js')
const scriptEdits = {
  remove: { picks: ({ type }) => type === 'ReturnStatement' },
  unwrap: { picks: ({ type }) => type === 'UnaryExpression', makes: ({ argument }) => argument },
  wrap: { picks: ({ type }) => type === 'NewExpression', makes: (node) => call('track', node) },
  insert: {
    picks: ({ type }, where) => type === 'IfStatement' && isListed(where),
    makes: () => ({ type: 'DebuggerStatement' }),
  },
  replace: { picks: ({ type }) => type === 'ThisExpression', makes: () => identifier('self') },
}

describe('ESTree, beside estree-walker', () =>
  compare({
    kinds: Object.keys(KEYS),
    options: {
      children: KEYS,
      emptied(parent, key) {
        if (key === 'alternate' && parent.type === 'IfStatement') return null
        if (takesBlock(parent, key)) return block()
        throw new Error(`Replace ${parent.type}.${key}, do not remove it.`)
      },
    },
    load: () => parse(script, { ecmaVersion: 'latest' }),
    print: generate,
    edits: scriptEdits,
    theirs(root, name, { picks, makes }) {
      // estree-walker cannot insert, and leaves a required field empty, so its users do those by hand.
      const insertions = []
      estreeWalk(root, {
        leave(node, parent, key, index) {
          if (!picks(node, { index })) return
          if (name === 'insert') insertions.push([parent[key], node])
          else if (name !== 'remove') this.replace(makes(node))
          else if (!isListed({ index }) && takesBlock(parent, key)) this.replace(block())
          else this.remove()
        },
      })
      for (const [list, node] of insertions) list.splice(list.indexOf(node), 0, makes(node))
      return root
    },
  }))

describe('Babel, beside @babel/traverse', () => {
  const { NODE_FIELDS, VISITOR_KEYS } = require('@babel/types')
  compare({
    kinds: Object.keys(VISITOR_KEYS),
    options: {
      children: VISITOR_KEYS,
      emptied(parent, key) {
        if (NODE_FIELDS[parent.type]?.[key]?.optional) return null
        if (takesBlock(parent, key)) return block()
        throw new Error(`Replace ${parent.type}.${key}, do not remove it.`)
      },
    },
    load: () => require('@babel/parser').parse(script, { attachComment: false }),
    print: (root) => require('@babel/generator').default(root).code,
    edits: scriptEdits,
    theirs(root, name, { picks, makes }) {
      const done = new Set()
      require('@babel/traverse').default(root, {
        exit(path) {
          const { node, key } = path
          if (done.has(node) || !picks(node, { index: key })) return
          done.add(node)
          if (name === 'remove') path.remove()
          else if (name === 'insert') path.insertBefore(makes(node))
          else path.replaceWith(makes(node))
        },
      })
      return root
    },
  })
})

function withUnistVisit(root, name, { picks, makes }) {
  const found = []
  visit(root, (node, _, parent) => void (picks(node) && found.push([node, parent])))
  for (const [node, { children }] of found.reverse()) {
    children.splice(children.indexOf(node), name === 'insert' ? 0 : 1, ...[makes(node) ?? []].flat())
  }
  return root
}

describe('mdast, beside unist-util-visit', () =>
  compare({
    kinds: ['code', 'link', 'inlineCode', 'heading', 'strong'],
    options: { children: ['children'] },
    load: () => fromMarkdown(read('acorn', 'README.md')),
    print: toMarkdown,
    edits: {
      remove: { picks: ({ type }) => type === 'code' },
      unwrap: { picks: ({ type }) => type === 'link', makes: ({ children }) => children },
      wrap: { picks: ({ type }) => type === 'inlineCode', makes: (node) => ({ type: 'emphasis', children: [node] }) },
      insert: { picks: ({ type }) => type === 'heading', makes: () => ({ type: 'thematicBreak' }) },
      replace: { picks: ({ type }) => type === 'strong', makes: (node) => ({ ...node, type: 'emphasis' }) },
    },
    theirs: withUnistVisit,
  }))

describe('hast, beside unist-util-visit', () => {
  const element = (tagName, ...children) => ({ type: 'element', tagName, properties: {}, children })
  const named = (name) => (node) => node.tagName === name
  compare({
    kinds: ['element', 'text'],
    options: { children: ['children', 'content'] },
    load: () => fromHtml(`${read('lunr', 'index.html')}<input type="text" name="q" value="x">`),
    print: toHtml,
    edits: {
      remove: { picks: named('pre') },
      unwrap: { picks: named('a'), makes: ({ children }) => children },
      wrap: { picks: named('p'), makes: (node) => element('div', node) },
      insert: { picks: named('h3'), makes: () => element('hr') },
      replace: {
        picks: ({ type }) => type === 'text',
        makes: ({ value }) => ({ type: 'text', value: value.toUpperCase() }),
      },
    },
    theirs: withUnistVisit,
  })
})

describe('PostCSS, beside its own methods', () =>
  compare({
    kinds: ['atrule', 'rule', 'decl', 'comment'],
    options: { children: ['nodes'], parent: 'parent' },
    load: () => postcss.parse(read('typedoc', 'static/style.css')),
    // PostCSS's edits also adjust white space, so it is all reset. To print asks each node for its parent.
    print: (root) => (root.cleanRaws(), (root.rawCache = undefined), root.toString()),
    edits: {
      remove: { picks: ({ type }) => type === 'comment' },
      unwrap: { picks: ({ name }) => name === 'media', makes: ({ nodes }) => nodes },
      wrap: {
        picks: ({ selector }) => selector?.includes(':hover'),
        makes: (rule) => postcss.atRule({ name: 'media', params: '(hover: hover)' }).append(rule.clone()),
      },
      insert: { picks: ({ prop }) => prop === 'color', makes: (decl) => decl.clone({ prop: 'fill' }) },
      replace: { picks: ({ prop }) => prop === 'margin', makes: (decl) => decl.clone({ value: '0' }) },
    },
    theirs(root, name, { picks, makes }) {
      const found = []
      root.walk((node) => void (picks(node) && found.push(node)))
      for (const node of found.reverse()) {
        if (name === 'remove') node.remove()
        else if (name === 'insert') node.before(makes(node))
        else node.replaceWith(makes(node))
      }
      return root
    },
    // A later plugin can take every node out, which it does through the node's link.
    check(root) {
      const nodes = []
      root.walk((node) => void nodes.push(node))
      for (const node of nodes.reverse()) node.remove()
      expect([root, ...nodes].filter((node) => node.nodes?.length).length).toBe(0)
    },
  }))

describe("GraphQL, beside graphql's visit", () => {
  const graphql = require('graphql')
  const { QueryDocumentKeys } = require('graphql/language/ast.js')
  const field = (value) => ({ kind: 'Field', name: { kind: 'Name', value } })
  const named = (value) => (node) => node.kind === 'Field' && node.name.value === value
  compare({
    tag: 'kind',
    kinds: Object.keys(QueryDocumentKeys),
    options: { children: QueryDocumentKeys },
    load: () => graphql.parse(graphql.getIntrospectionQuery()),
    print: graphql.print,
    edits: {
      remove: { picks: named('description') },
      unwrap: { picks: named('ofType'), makes: ({ selectionSet }) => selectionSet.selections },
      wrap: {
        picks: named('kind'),
        makes: (node) => ({ kind: 'InlineFragment', selectionSet: { kind: 'SelectionSet', selections: [node] } }),
      },
      insert: { picks: named('name'), makes: () => field('__typename') },
      replace: { picks: named('defaultValue'), makes: () => field('fallback') },
    },
    theirs: (root, name, { picks, makes }) =>
      graphql.visit(root, {
        Field: { leave: (node) => (!picks(node) ? undefined : name === 'insert' ? [makes(node), node] : makes(node)) },
        // `visit` puts one thing in a node's place, so a list is flattened afterwards.
        SelectionSet: { leave: (node) => ({ ...node, selections: node.selections.flat() }) },
      }),
  })
})
