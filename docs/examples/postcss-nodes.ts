// A library's classes need an operation that their author did not write. PostCSS's node classes are adopted as they were
// published, and a minifier is one exhaustive table over them.
import assert from 'node:assert/strict'
import { adopt, adoptTrait, collection, family, operation } from '@polykind/vtable-classes'
import { AtRule, Comment, Container, Declaration, Node, parse, Root, Rule } from 'postcss'

const Css = family('Css', {
  node: adoptTrait(Node),
  container: adoptTrait(Container).is('node'),
  root: adopt(Root).is('container'),
  rule: adopt(Rule).is('container'),
  atRule: adopt(AtRule).is('container'),
  declaration: adopt(Declaration).is('node'),
  comment: adopt(Comment).is('node'),
})

// The children are typed as the abstract `Node`, and need no cast.
const minifyAll = (nodes: Node[]): string => nodes.map((node) => minify(node)).join('')

const minify = operation('minify', Css).cases({
  root: (root) => minifyAll(root.nodes),
  rule: (rule) => `${rule.selectors.join()}{${minifyAll(rule.nodes)}}`,
  atRule: ({ name, params, nodes }) => `@${name} ${params}${nodes ? `{${minifyAll(nodes)}}` : ';'}`,
  declaration: ({ prop, value, important }) => `${prop}:${value}${important ? '!important' : ''};`,
  comment: () => '',
})

// A case for a base class serves all that extend it. Two arguments dispatch as one does.
const canHold = operation('canHold', Css, Css).cases({
  container: { node: () => true, root: () => false },
  root: { declaration: () => false },
  node: { _: () => false },
})

// ---- Checks ----

const sheet = parse(`
  @import "base.css";
  /* Headings */
  h1, h2 { margin: 0; color: navy !important }
  @media print { h1 { color: black } }
`)
assert.equal(minify(sheet), '@import "base.css";h1,h2{margin:0;color:navy!important;}@media print{h1{color:black;}}')

const colour = new Declaration({ prop: 'color', value: 'red' })
assert.deepEqual([canHold(new Rule(), colour), canHold(sheet, colour), canHold(colour, sheet)], [true, false, false])

// The nodes are still PostCSS's own, so its methods edit them and it prints the result.
const nodes = collection(Css)
sheet.walk((node) => void nodes.add(node))
for (const comment of nodes.only('comment')) comment.remove()
assert.doesNotMatch(sheet.toString(), /Headings/)
