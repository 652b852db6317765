import {
  anyOf,
  family,
  familyOf,
  kind,
  tree,
  type Cursor,
  type Data,
  type Tree,
  type Value,
} from '@polykind/union-dispatch'
import type { Heading, Html, Parents, Root, RootContent, Text } from 'mdast'
import { typeOf } from '../same.ts'

// Three kinds are listed, and the root's type tells the rest.
const Markdown = familyOf<Heading | Html | Text>()('Markdown', ['heading', 'html', 'text'], { tag: 'type' })
const markdown = tree(Markdown)
declare const page: Root

const walked = markdown.walk(page, {
  enter: {
    heading(node, cursor) {
      typeOf(node).is<Heading>(true)
      const parent: Parents | undefined = cursor.parent
      const sizes: number[] = cursor.ancestors.map((above) => above.children.length)
      if (cursor.parent?.type === 'listItem') typeOf(cursor.parent.checked).is<boolean | null | undefined>(true)
      cursor.insertAfter({ type: 'thematicBreak' })
      cursor.replace([node, { type: 'paragraph', children: node.children }])
      // error: value
      cursor.insertBefore({ type: 'text' })
      return [parent, sizes]
    },
  },
  leave: (node) => typeOf(node.type).is<'heading' | 'html' | 'text'>(true),
})
typeOf(walked).is<Root>(true)
// error: headnig
markdown.walk(page, { enter: { headnig() {} } })
// error: needs walkAsync
markdown.walk(page, { enter: { text: async () => {} } })
// error: needs walkAsync
markdown.walk(page, { leave: () => Promise.resolve() })
markdown.walk(page, { enter: (node) => new Set<unknown>().add(node) })
typeOf(markdown.walkAsync(page, { enter: { text: async (node) => node.value } })).is<Promise<Root>>(true)

const rewritten = markdown.transform(page, {
  html: () => null,
  heading: (node) => (node.depth > 3 ? { type: 'paragraph', children: node.children } : undefined),
  text: (node) => [node, { type: 'break' }],
})
typeOf(rewritten).is<Root>(true)
declare const content: RootContent
typeOf(markdown.transform(content, { html: ({ value }) => ({ type: 'code', value }) })).is<RootContent>(true)
// error: unknown kind: htlm
markdown.transform(page, { text: () => null, htlm: () => null })
// error: not assignable
markdown.transform(page, { text: (node) => node.value })
// error: not assignable
markdown.transform(page, { text: async (node) => node })

// A tree of values
const Expr = family('Expr', { num: kind<{ n: number }>(), neg: kind<Neg>(), sum: kind<Sum>() })
type Expr = Value<typeof Expr>
type Neg = { of: Expr; unless?: Expr | null }
type Sum = { terms: Expr[]; label: string }
const expressions = tree(Expr)
const negated = Expr.make('neg', { of: Expr.make('num', { n: 1 }) })

const removeZero = (node: Data<typeof Expr, 'num'>, cursor: Cursor<typeof Expr>) => node.n || cursor.remove()
expressions.walk(negated, {
  enter: { num: removeZero },
  leave: (_, { parent }) => typeOf(parent?.kind).is<'neg' | 'sum' | undefined>(true),
})
typeOf(expressions.transform(negated, { num: (node) => ({ ...node, n: 2 }) })).is<typeof negated>(true)
typeOf(expressions.transform(negated, { neg: (node) => node.of })).is<Expr>(true)

const total = expressions.fold<number>(negated, {
  num: ({ n }) => n,
  neg(_, { of, unless }) {
    typeOf(unless).is<number | undefined>(true)
    return -of
  },
  sum(_, children) {
    typeOf(children).is<{ terms: number[] }>(true)
    return children.terms.length
  },
})
typeOf(total).is<number>(true)
typeOf(expressions.fold(negated, { num: ({ n }) => `${n}`, _: () => '' })).is<string>(true)
// error: is missing
expressions.fold<number>(negated, { num: () => 1, neg: () => 1 })

// Numeric tags
declare enum Code {
  Leaf = 0,
  Fork = 1,
}
type Coded = { kind: Code.Leaf; text: string } | { kind: Code.Fork; next: Coded }
const coded = tree(familyOf<Coded>()('Coded', [Code.Leaf, Code.Fork]))
declare const top: Coded
coded.walk(top, { enter: { [Code.Leaf]: (node) => typeOf(node.text).is<string>(true), 1: (node) => node.next } })
coded.transform(top, { [Code.Fork]: (node) => node.next })
coded.fold<string>(top, { [Code.Leaf]: (node) => node.text, [Code.Fork]: (_, { next }) => next })

// error: not assignable
tree(Expr, { unknown: 'ignore' })

// The options for a parser's tree
const placed = tree(Markdown, { children: ['children'], parent: 'up', context: true })
const inPlace = placed.transform(page, {
  text(node, { parent, key, index, ancestors }) {
    const above: (Parents | undefined)[] = [parent, ...ancestors]
    typeOf([key, index] as const).is<readonly [string | undefined, number | undefined]>(true)
    return above.length > 2 ? null : node
  },
})
typeOf(inPlace).is<Root>(true)
export const withoutContext: Tree<typeof Markdown> = placed
// error: not assignable
markdown.transform(page, { text: (node: Text, _context: object) => node })
tree(Markdown, { emptied: (parent, key) => (parent.type === key ? null : { type: 'text', value: '' }) })
tree(Markdown, { emptied: (parent: Parents | Html | Text) => ('children' in parent ? parent.children[0]! : null) })
// error: not assignable
tree(Markdown, { emptied: () => 'nothing' })

// Several kinds under one key
markdown.walk(page, { enter: { [anyOf('html', 'text')]: (node, cursor) => node.type && cursor.remove() } })
typeOf(markdown.transform(page, { [anyOf('html', 'text')]: () => null, heading: (node) => node })).is<Root>(true)
expressions.fold<string>(negated, { [anyOf('neg', 'sum')]: ({ kind }) => kind, _: () => '' })
class Counter {
  count = 0
  text() {
    this.count++
  }
}
markdown.walk(page, { enter: new Counter() })
