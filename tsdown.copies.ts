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
}

/** The calls of `textualCopies` under a node, in the order of the text. */
function callsIn(x: unknown): Node[] {
  if (typeof x !== 'object' || x === null) return []
  const { callee } = x as Node
  const name = (callee?.property ?? callee)?.name ?? ''
  return /^textualCopies(\$\d+)?$/.test(name) ? [x as Node] : Object.values(x).flatMap(callsIn)
}

/**
 * A function that lists the copies, on one line. An engine scans them all on import, so they are minified. It is no
 * arrow, since V8 parses the expression after an arrow in full.
 */
function listOf(count: number, template: string): string {
  const { code } = transformSync(`copy=${template}`, { minify: true, target: 'es2022' })
  const copy = code.trim().slice('copy='.length, -1)
  if (!code.startsWith('copy=') || copy.includes('\n')) throw new Error(`This template is no single line: ${code}`)
  return `function () { return [${Array(count).fill(copy)}] }`
}

/** A strategy bundles the contract's built files, which have their copies. The bundler would spread those over many lines. */
function withoutCopies(code: string, program: unknown): string {
  return callsIn(program).reduceRight(
    (text, { arguments: [, template, list] = [] }) =>
      template && list ? text.slice(0, template.end) + text.slice(list.end) : text,
    code,
  )
}

function withCopies(code: string, program: unknown): string {
  return callsIn(program).reduceRight((text, { arguments: [count, template] = [] }) => {
    if (typeof count?.value !== 'number' || template?.type !== 'ArrowFunctionExpression') {
      throw new Error('The number and the template of textualCopies must be written in place.')
    }
    const list = listOf(count.value, code.slice(template.start, template.end))
    return `${text.slice(0, template.end)}, ${list}${text.slice(template.end)}`
  }, code)
}

/**
 * Gives each call of `textualCopies` (packages/contract/src/collection/loops/copies.ts) its last argument: the copies of
 * the template's text. It runs on the finished files, so nothing formats them again. The copies go at the end of the
 * template's last line. So the source map stays right, and leads from a copy to the end of its template.
 */
export const makeCopies = (): Rolldown.Plugin => ({
  name: 'polykind:copies',
  transform: {
    filter: { id: /\.mjs$/, code: 'textualCopies' },
    handler(code) {
      return { code: withoutCopies(code, this.parse(code)), map: null }
    },
  },
  generateBundle(_options, bundle) {
    for (const file of Object.values(bundle)) {
      if (file.type !== 'chunk' || !/\.[cm]js$/.test(file.fileName)) continue
      file.code = withCopies(file.code, this.parse(file.code))
    }
  },
})
