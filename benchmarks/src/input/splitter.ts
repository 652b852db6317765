import { diagnose, SyntaxFault, type Place } from './diagnose.ts'
import { isWide } from './keeping.ts'
import { LIMITS } from './limits.ts'
import { checkSize, type Piece } from './piece.ts'
import { grouped } from './printable.ts'

const code = (character: string) => character.charCodeAt(0)
const TAB = code('\t')
const NEWLINE = code('\n')
const SPACE = code(' ')
const QUOTE = code('"')
const BACKSLASH = code('\\')
const SLASH = code('/')
const STAR = code('*')
const HASH = code('#')
const COMMA = code(',')
const COLON = code(':')
const OPEN_ARRAY = code('[')
const CLOSE_ARRAY = code(']')
const OPEN_OBJECT = code('{')
const CLOSE_OBJECT = code('}')

// Between values: a byte-order mark of a joined file, the record separator of RFC 7464, and DOS's end mark.
const SEPARATORS = new Set([COMMA, 0xfeff, 0x1e, 0x1a])
const ARRAY_SLICE_CHARACTERS = 1 << 20

type Mode = 'code' | 'string' | 'escape' | 'slash' | 'line comment' | 'block comment' | 'block star'

/**
 * Cuts a stream of text into pieces that `JSON.parse` can take, less comments and trailing commas. It follows
 * only strings and brackets, so JSON Lines, one document and joined documents need no telling apart. A long
 * top-level array comes out as several short ones.
 */
export class Splitter {
  readonly #emit: (value: unknown) => void
  #mode: Mode = 'code'
  #chunk = ''
  // Offsets count characters from the start of the input.
  #chunkOffset = 0
  #line = 1
  #lineOffset = 0
  #commentOffset = 0
  #commentPlace: Place = { line: 1, column: 1 }

  #piece: Piece | undefined
  #depth = 0
  /** The last character outside strings, comments and white space. */
  #previous = 0
  /** Where the last comma stands, if a value came before it. */
  #commaOffset = -1

  constructor(emit: (value: unknown) => void) {
    this.#emit = emit
  }

  /** The place just after the text read so far. */
  get place(): Place {
    return this.#placeAt(this.#chunkOffset)
  }

  /** Reads more text, and emits each value that it completes. */
  write(chunk: string): void {
    this.#chunk = chunk
    for (let index = 0; index < chunk.length; index++) {
      let character = chunk.charCodeAt(index)
      // Most of a file is inside strings.
      if (this.#mode === 'string') {
        while (character !== QUOTE && character !== BACKSLASH && character !== NEWLINE && index < chunk.length - 1)
          character = chunk.charCodeAt(++index)
      }
      const offset = this.#chunkOffset + index
      if (this.#mode === 'code') this.#readCode(character, offset)
      else this.#readText(character, offset)
      if (character === NEWLINE) {
        this.#line++
        this.#lineOffset = offset + 1
      }
    }
    const piece = this.#piece
    piece?.parts.push(chunk.slice(Math.max(0, piece.offset - this.#chunkOffset)))
    this.#chunkOffset += chunk.length
    this.#chunk = ''
    if (!piece) return
    piece.isWide ||= isWide(chunk)
    checkSize(piece, this.#chunkOffset)
  }

  /** Says that no text is left. */
  end(): void {
    this.write('\n')
    if (this.#mode !== 'code') throw new SyntaxFault('a comment is not closed', this.#commentPlace)
    if (this.#piece) this.#fail(this.#piece, this.#chunkOffset)
  }

  #readCode(character: number, offset: number): void {
    const blank = character === SPACE || character === NEWLINE || character === TAB
    const comment = character === SLASH || character === HASH
    if (this.#depth === 0) {
      const between = blank || comment || SEPARATORS.has(character)
      // A bare number or word has no closing mark.
      if (between && this.#piece) this.#finish(this.#piece, offset)
      if (between && !comment) return
    }
    if (blank) return
    if (comment) {
      this.#mode = character === HASH ? 'line comment' : 'slash'
      this.#commentOffset = offset
      this.#commentPlace = this.#placeAt(offset)
      return
    }
    const piece = (this.#piece ??= this.#begin(offset, character === OPEN_ARRAY))
    const previous = this.#previous
    const valueDue = previous === COMMA || previous === COLON || previous === OPEN_ARRAY
    this.#previous = character
    switch (character) {
      case QUOTE:
        this.#mode = 'string'
        break
      case OPEN_ARRAY:
      case OPEN_OBJECT:
        // Without this, one cut line of JSON Lines would be noticed only at the end of the file.
        if (this.#depth > 0 && !valueDue) this.#fail(piece, offset + 1)
        piece.values++
        if (++this.#depth > LIMITS.depth)
          throw new SyntaxFault(`nested deeper than the limit of ${grouped(LIMITS.depth)}`, this.#placeAt(offset))
        break
      case CLOSE_ARRAY:
      case CLOSE_OBJECT:
        if (this.#depth === 0) this.#fail(piece, offset + 1)
        if (previous === COMMA && this.#commaOffset >= 0) piece.blanks.push([this.#commaOffset, this.#commaOffset + 1])
        if (--this.#depth === 0) this.#finish(piece, offset + 1)
        break
      case COMMA:
        piece.values++
        this.#commaOffset = valueDue || previous === OPEN_OBJECT ? -1 : offset
        if (piece.isArray && this.#depth === 1 && !valueDue && offset - piece.offset > ARRAY_SLICE_CHARACTERS) {
          this.#finish(piece, offset, ']')
          this.#piece = this.#begin(offset, true)
          this.#previous = OPEN_ARRAY
        }
    }
  }

  #readText(character: number, offset: number): void {
    switch (this.#mode) {
      case 'string':
      case 'escape':
        if (character === NEWLINE && this.#piece) this.#fail(this.#piece, offset)
        if (this.#mode === 'escape') this.#mode = 'string'
        else if (character === BACKSLASH) this.#mode = 'escape'
        else if (character === QUOTE) this.#mode = 'code'
        break
      case 'slash':
        if (character !== SLASH && character !== STAR)
          throw new SyntaxFault('expected JSON, found /', this.#commentPlace)
        this.#mode = character === SLASH ? 'line comment' : 'block comment'
        break
      case 'line comment':
        if (character === NEWLINE) this.#endComment(offset)
        break
      default:
        if (this.#mode === 'block star' && character === SLASH) this.#endComment(offset + 1)
        else this.#mode = character === STAR ? 'block star' : 'block comment'
    }
  }

  #endComment(offset: number): void {
    this.#piece?.blanks.push([this.#commentOffset, offset])
    this.#mode = 'code'
  }

  #begin(offset: number, isArray: boolean): Piece {
    return { offset, place: this.#placeAt(offset), isArray, isWide: false, parts: [], blanks: [], values: 0 }
  }

  #finish(piece: Piece, end: number, closing = ''): void {
    checkSize(piece, end)
    const text = this.#textOf(piece, end) + closing
    this.#piece = undefined
    piece.parts = []
    let value: unknown
    try {
      value = JSON.parse(text)
    } catch {
      throw diagnose(text, piece.place)
    }
    this.#emit(value)
  }

  #fail(piece: Piece, end: number): never {
    throw diagnose(this.#textOf(piece, end), piece.place)
  }

  /** What is dropped turns into spaces, so that a fault keeps its line and column. */
  #textOf(piece: Piece, end: number): string {
    const last = this.#chunk.slice(Math.max(0, piece.offset - this.#chunkOffset), end - this.#chunkOffset)
    const raw = piece.parts.length === 0 ? last : piece.parts.join('') + last
    // A later slice of an array starts at a comma.
    const text = piece.isArray && raw.charCodeAt(0) === COMMA ? `[${raw.slice(1)}` : raw
    let kept = ''
    let from = 0
    for (const [start, stop] of piece.blanks.sort(([left], [right]) => left - right)) {
      kept += text.slice(from, start - piece.offset)
      from = stop - piece.offset
      kept += text.slice(start - piece.offset, from).replace(/[^\n]/g, ' ')
    }
    return kept + text.slice(from)
  }

  #placeAt(offset: number): Place {
    return { line: this.#line, column: offset - this.#lineOffset + 1 }
  }
}
