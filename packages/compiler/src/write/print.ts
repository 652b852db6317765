// Turns code into text and the mappings of its source map.
import type { SourceMapSegment } from 'magic-string'
import type { Comment } from 'oxc-parser'
import { countBelow, type Lines } from '../source/lines.ts'
import type { Source } from '../source/parse.ts'
import type { Code, Piece } from './code.ts'
import { placeComments } from './kept.ts'

const INDENTATION = /[ \t]*/y
/** Each of these gets a mapping, since a stack trace or a breakpoint may point at it. */
const TOKEN = /[\w$]+|[^\s\w$]/g

function indentationAt(text: string, offset: number): string {
  INDENTATION.lastIndex = offset
  return INDENTATION.exec(text)![0]
}

class Printer {
  readonly finished: string[] = []
  readonly mappings: SourceMapSegment[][] = [[]]
  line = ''
  /** The offset that new text maps to. */
  origin = 0
  /** In source text that has moved, the indentation that it had, and the one that it gets. */
  shift: { from: string; to: string } | undefined

  readonly source: Source
  readonly lines: Lines
  readonly comments: Map<Piece, Comment[]>
  readonly stringStarts: number[]

  constructor(source: Source, lines: Lines, comments: Map<Piece, Comment[]>) {
    this.source = source
    this.lines = lines
    this.comments = comments
    this.stringStarts = source.strings.sort((one, other) => one.start - other.start).map(({ start }) => start)
  }

  print(code: Code): void {
    if (typeof code === 'string') {
      this.line += code
      return
    }
    if (!('kind' in code)) return code.forEach((part) => this.print(part))
    switch (code.kind) {
      case 'slice':
        return this.printSlice(code.start, code.end)
      case 'origin':
        this.origin = code.offset
        return this.mapOrigin()
      case 'lines':
        return this.printLines(code.lines, code.isNested)
      case 'moved':
        return this.printMoved(code.offset, code.code)
      case 'comments':
        return this.comments.get(code)?.forEach((comment) => this.printComment(comment))
    }
  }

  printLines(lines: readonly Code[], isNested: boolean): void {
    const outer = indentationAt(this.line, 0)
    const inner = isNested ? outer + (outer.includes('\t') ? '\t' : '  ') : outer
    for (const [at, line] of lines.entries()) {
      if (at || isNested) this.startLine(inner)
      this.print(line)
    }
    if (isNested) this.startLine(outer)
  }

  printMoved(offset: number, code: Code): void {
    const { lines, shift } = this
    const from = indentationAt(this.source.text, lines.startOf(lines.lineAt(offset)))
    this.shift = { from, to: indentationAt(this.line, 0) }
    this.print(code)
    this.shift = shift
  }

  printComment({ start, end }: Comment): void {
    const indentation = indentationAt(this.line, 0)
    this.printMoved(start, { kind: 'slice', start, end })
    this.startLine(indentation)
  }

  printSlice(start: number, end: number): void {
    const { lines, shift, source } = this
    for (let line = lines.lineAt(start), from = start; ; line++) {
      const next = lines.startOf(line + 1)
      this.printWithinLine(source.text.slice(from, Math.min(end, next - 1)), line, from - lines.startOf(line))
      if (next > end) return
      this.endLine()
      from = next
      if (shift && source.text.startsWith(shift.from, from) && !this.isInString(from)) {
        this.line = shift.to
        from += shift.from.length
      }
    }
  }

  printWithinLine(text: string, line: number, column: number): void {
    for (let token; (token = TOKEN.exec(text));) this.map(this.line.length + token.index, line, column + token.index)
    this.line += text
  }

  isInString(offset: number): boolean {
    const string = this.source.strings[countBelow(this.stringStarts, offset) - 1]
    return !!string && offset <= string.end
  }

  endLine(): void {
    this.finished.push(this.line)
    this.mappings.push([])
    this.line = ''
  }

  startLine(indentation: string): void {
    this.endLine()
    this.line = indentation
    this.mapOrigin()
  }

  mapOrigin(): void {
    const line = this.lines.lineAt(this.origin)
    this.map(this.line.length, line, this.origin - this.lines.startOf(line))
  }

  map(column: number, sourceLine: number, sourceColumn: number): void {
    const segments = this.mappings.at(-1)!
    if (segments.at(-1)?.[0] === column) segments.pop()
    segments.push([column, 0, sourceLine, sourceColumn])
  }
}

export function print(code: Code, source: Source, lines: Lines): { text: string; mappings: SourceMapSegment[][] } {
  const printer = new Printer(source, lines, placeComments(code, source.comments, lines))
  printer.print(code)
  return { text: [...printer.finished, printer.line].join('\n'), mappings: printer.mappings }
}
