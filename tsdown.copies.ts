import { transformSync } from 'esbuild'
import type { Rolldown } from 'tsdown'

interface Node {
  type: string
  start: number
  end: number
  name?: string
  value?: unknown
  callee?: Node
  property?: Node
  arguments?: Node[]
  elements?: Node[]
}

/** The calls of `copies` and `copiesByArity` under a node, in the order of the text. */
function callsIn(x: unknown): Node[] {
  if (typeof x !== 'object' || x === null) return []
  const { callee } = x as Node
  const name = (callee?.property ?? callee)?.name ?? ''
  return /^copies(ByArity)?(\$\d+)?$/.test(name) ? [x as Node] : Object.values(x).flatMap(callsIn)
}

/** The template with `...rest` written out as this many arguments. */
function withArity(template: string, arity: number): string {
  const names = Array.from({ length: arity }, (_, at) => `rest${at}`)
  return template.replaceAll(/(,\s*)?\.\.\.rest\b(\$\d+)?/g, (_, comma) => [...(comma ? [''] : []), ...names].join())
}

/**
 * A function that lists the copies. An engine scans them all on import, so they are minified. It is no arrow, since V8
 * parses the expression after an arrow in full.
 */
function listOf({ value: count }: Node, template: string): string {
  if (typeof count !== 'number') throw new Error('A number of copies must be written in place.')
  const { code } = transformSync(`copy=${template}`, { minify: true, target: 'es2022' })
  return `function () { return [${Array(count).fill(code.trim().slice('copy='.length, -1))}] }`
}

function withCopies(code: string, program: unknown): string {
  return callsIn(program).reduceRight((text, { end, arguments: [counts, template] = [] }) => {
    // The one call whose template is a variable is in `copiesByArity` itself.
    if (!counts || template?.type !== 'ArrowFunctionExpression') return text
    const source = code.slice(template.start, template.end)
    const lists = counts.elements?.map((count, arity) => listOf(count, withArity(source, arity)))
    return `${text.slice(0, template.end)}, ${lists ? `[${lists}]` : listOf(counts, source)})${text.slice(end)}`
  }, code)
}

/**
 * Gives each call of `copies` and `copiesByArity` (packages/contract/src/copies.ts) its last argument: the copies of the
 * template's text. It runs on the finished files, so nothing formats them again.
 */
export const makeCopies = (): Rolldown.Plugin => ({
  name: 'polykind:copies',
  generateBundle(_options, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type !== 'chunk' || !/\.[cm]js$/.test(file.fileName)) continue
      file.code = withCopies(file.code, this.parse(file.code))
    }
  },
})
