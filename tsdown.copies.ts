import type { Rolldown } from 'tsdown'

interface Node {
  type: string
  start: number
  end: number
  name?: string
  value?: unknown
  callee?: Node
  arguments?: Node[]
  elements?: Node[]
}

function* nodesIn(x: unknown): Generator<Node> {
  if (typeof x !== 'object' || x === null) return
  if ('type' in x) yield x as Node
  for (const child of Object.values(x)) yield* nodesIn(child)
}

/** The template with `...rest` written out as this many arguments. */
function withArity(template: string, arity: number): string {
  const names = Array.from({ length: arity }, (_, at) => `rest${at}`)
  return template.replaceAll(/(,\s*)?\.\.\.rest\b(: unknown\[\])?/g, (_, comma) =>
    [...(comma ? [''] : []), ...names].join(', '),
  )
}

/**
 * Completes each call of `copies` and `copiesByArity` (packages/contract/src/copies.ts) with a last argument: a function
 * that lists the copies of the template's text.
 */
export const makeCopies = (): Rolldown.Plugin => ({
  name: 'polykind:copies',
  transform: {
    filter: { id: /(?<!\.d)\.ts$/, code: 'copies' },
    handler(code, id) {
      if (id.endsWith('copies.ts')) return null
      const countOf = ({ value }: Node) =>
        typeof value === 'number' ? value : this.error('A number of copies must be written in place.')
      const calls = [...nodesIn(this.parse(code, { lang: 'ts' }))].filter(
        ({ callee }) => callee?.name === 'copies' || callee?.name === 'copiesByArity',
      )
      return calls.reduceRight((text, { arguments: [counts, template] = [] }) => {
        if (!counts || template?.type !== 'ArrowFunctionExpression') this.error('A template must be written in place.')
        // Comments stay in the original alone.
        const source = code.slice(template.start, template.end).replaceAll(/^\s*\/\/.*\n/gm, '')
        const list = (count: Node, copy: string) => `() => [${Array(countOf(count)).fill(copy)}]`
        const made = counts.elements
          ? `[${counts.elements.map((count, arity) => list(count, withArity(source, arity)))}]`
          : list(counts, source)
        return `${text.slice(0, template.end)}, ${made}${text.slice(template.end)}`
      }, code)
    },
  },
})
