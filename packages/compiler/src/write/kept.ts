// What of the source survives in the output, and where the comments go that would not.
import type { Comment, Span } from 'oxc-parser'
import { countBelow, type Lines } from '../source/lines.ts'
import { forEachPiece, type Code, type Piece } from './code.ts'

/** Gives a test of whether `code` holds the source text at an offset. */
export function keptIn(code: Code): (offset: number) => boolean {
  const slices: Span[] = []
  forEachPiece(code, (piece) => {
    if (piece.kind === 'slice' && piece.end > piece.start) slices.push(piece)
  })
  const starts = slices.sort((one, other) => one.start - other.start).map(({ start }) => start)
  return (offset) => offset < (slices[countBelow(starts, offset + 1) - 1]?.end ?? 0)
}

/** Such a comment speaks of the code right after it, so moved elsewhere it could make a bundler drop a call. */
const ANNOTATION = /\/\*\s*[@#]__(PURE|NO_SIDE_EFFECTS)__\s*\*\/ *$/

/** A call with the annotation before it, if it has one. That goes with the call, or a bundler would warn of it. */
export function withAnnotation({ start, end }: Span, text: string): Span {
  const found = ANNOTATION.exec(text.slice(Math.max(0, start - 40), start))
  return { start: start - (found?.[0].length ?? 0), end }
}

/** Gives each comment that `code` has lost to the nearest place for comments. */
export function placeComments(code: Code, comments: Comment[], lines: Lines): Map<Piece, Comment[]> {
  const places: { piece: Piece; limit: number }[] = []
  forEachPiece(code, (piece) => {
    if (piece.kind !== 'comments') return
    places.push({ piece, limit: piece.toLineEnd ? lines.startOf(lines.lineAt(piece.before) + 1) - 1 : piece.before })
  })
  const limits = places.sort((one, other) => one.limit - other.limit).map(({ limit }) => limit)

  const isKept = keptIn(code)
  const placed = new Map<Piece, Comment[]>()
  for (const comment of comments) {
    if (isKept(comment.start) || ANNOTATION.test(`/*${comment.value}*/`)) continue
    const { piece } = places[countBelow(limits, comment.end)] ?? places.at(-1)!
    placed.set(piece, [...(placed.get(piece) ?? []), comment])
  }
  return placed
}
