import { getHeapStatistics } from 'node:v8'
import { SyntaxFault, type Place } from './diagnose.ts'
import { LIMITS } from './limits.ts'
import { grouped } from './printable.ts'

const HEAP_BYTES = getHeapStatistics().heap_size_limit

/** The text of one top-level value, or of one slice of a top-level array, while it is being gathered. */
export interface Piece {
  offset: number
  place: Place
  isArray: boolean
  /** Whether its text takes two bytes a character. */
  isWide: boolean
  /** Its text in earlier chunks. */
  parts: string[]
  /** The ranges of its comments and trailing commas. */
  blanks: [start: number, stop: number][]
  values: number
}

/** Refuses a piece that has grown too large by the offset `end`. */
export function checkSize(piece: Piece, end: number): void {
  const characters = end - piece.offset
  const advice = 'Write its items as JSON Lines or as a top-level array, which are streamed'
  const refuse = (problem: string) => new SyntaxFault(`the document that starts here ${problem}`, piece.place)
  if (characters > LIMITS.pieceCharacters)
    throw refuse(`is over the limit of ${grouped(LIMITS.pieceCharacters)} characters. ${advice}`)
  if (piece.values > LIMITS.pieceValues)
    throw refuse(`is over the limit of ${grouped(LIMITS.pieceValues)} values. ${advice}`)
  // An engine that runs out of memory aborts. This is a generous estimate for the text, its copy and what it parses to.
  if ((piece.isWide ? 8 : 4) * characters + 64 * piece.values > HEAP_BYTES)
    throw refuse(`is too large for Node's heap. ${advice}, or raise --max-old-space-size in NODE_OPTIONS`)
}
