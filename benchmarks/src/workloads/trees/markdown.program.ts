import type { Code, Heading, Image, Link, List, Nodes, Root, Text } from 'mdast'
import type { Trial } from '../../worker/protocol.ts'
import { treeOf, type Polykind } from './library.ts'

/** The pages, parsed already. */
type Input = Root[]

let total = 0

function markdownTrial(pages: Input, plugins: ((page: Root) => unknown)[]): Trial<number> {
  const passes = plugins.map((plugin) => () => {
    total = 0
    for (const page of pages) plugin(page)
    return total
  })
  return { pass: passes[0]!, others: passes }
}

export function polykind(pages: Input, library: Polykind): Trial<number> {
  const { walk } = treeOf(library, ['heading', 'link', 'text', 'code', 'list', 'image'])
  const tables = [
    {
      heading: (node: Heading) => void (total += node.depth),
      link: (node: Link) => void (total += node.url.length),
      text: (node: Text) => void (total += node.value.length),
    },
    { code: (node: Code) => void (total += node.value.length) },
    { list: (node: List) => void (total += node.children.length) },
    { image: (node: Image) => void (total += node.url.length) },
    { heading: () => void total++ },
  ]
  return markdownTrial(
    pages,
    tables.map((enter) => (page) => walk(page, { enter })),
  )
}

interface Visit {
  visit(root: Root, visitor: (node: Nodes) => void): void
  visit<Kind>(root: Root, type: string, visitor: (node: Kind) => void): void
}

export function unistUtilVisit(pages: Input, { visit }: Visit): Trial<number> {
  // One visit that tests the type itself, where a visit for each type would go through the page three times.
  const timed = (node: Nodes) => {
    if (node.type === 'text') total += node.value.length
    else if (node.type === 'link') total += node.url.length
    else if (node.type === 'heading') total += node.depth
  }
  return markdownTrial(pages, [
    (page) => visit(page, timed),
    (page) => visit(page, 'code', (node: Code) => void (total += node.value.length)),
    (page) => visit(page, 'list', (node: List) => void (total += node.children.length)),
    (page) => visit(page, 'image', (node: Image) => void (total += node.url.length)),
    (page) => visit(page, 'heading', () => void total++),
  ])
}
