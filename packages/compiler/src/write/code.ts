// Output that has not been printed yet. It keeps track of where each part came from.
import type { Span } from 'oxc-parser'

export type Code = string | Piece | readonly Code[]

export type Piece =
  /** Text of the source. */
  | { kind: 'slice'; start: number; end: number }
  /** In the source map, what follows comes from this offset. */
  | { kind: 'origin'; offset: number }
  /** Each on its own line, at the present indentation. If `isNested`, one step deeper, between two line breaks. */
  | { kind: 'lines'; lines: readonly Code[]; isNested: boolean }
  /** Source text that has moved here from the line of this offset, and is indented anew. */
  | { kind: 'moved'; offset: number; code: Code }
  /** A place for the comments before this offset that would otherwise be lost. A line may end here. */
  | { kind: 'comments'; before: number; toLineEnd: boolean }

/** Code from a template: js`return ${value};` */
export const js = (texts: TemplateStringsArray, ...parts: Code[]): Code =>
  texts.map((text, at) => [text, parts[at] ?? ''])

export const join = (parts: readonly Code[], separator: string): Code =>
  parts.map((part, at) => (at ? [separator, part] : part))

export const slice = ({ start, end }: Span): Code => ({ kind: 'slice', start, end })
export const at = (node: Span, code: Code): Code => [{ kind: 'origin', offset: node.start }, code]
export const moved = (node: Span, code: Code): Code => ({ kind: 'moved', offset: node.start, code })
export const lines = (each: readonly Code[]): Code => ({ kind: 'lines', lines: each, isNested: false })
export const nested = (each: readonly Code[]): Code => ({ kind: 'lines', lines: each, isNested: true })

/** Statements in braces. The closing one maps to the end of `node`, which is where coverage ends. */
export const block = (statements: readonly Code[], node?: Span): Code => [
  '{',
  nested(statements),
  node ? { kind: 'origin', offset: node.end - 1 } : '',
  '}',
]

/** Code that stands for `node`, after the comments above it, inside it, and at the end of its last line. */
export const standingFor = (node: Span, code: Code): Code => [
  { kind: 'comments', before: node.start, toLineEnd: false },
  { kind: 'comments', before: node.end, toLineEnd: true },
  at(node, code),
]

/** The source text of `span`, with some parts of it replaced. */
export function splice(span: Span, replacements: [Span, Code][]): Code {
  const spliced: Code[] = []
  let start = span.start
  for (const [replaced, code] of replacements.sort(([one], [other]) => one.start - other.start)) {
    spliced.push(slice({ start, end: replaced.start }), code)
    start = replaced.end
  }
  return [spliced, slice({ start, end: span.end })]
}

export function forEachPiece(code: Code, visit: (piece: Piece) => void): void {
  if (typeof code === 'string') return
  if (!('kind' in code)) return code.forEach((part) => forEachPiece(part, visit))
  visit(code)
  if (code.kind === 'lines') forEachPiece(code.lines, visit)
  if (code.kind === 'moved') forEachPiece(code.code, visit)
}
