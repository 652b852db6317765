// The results that the contenders are held to, by plain recursion over any object.
import type { Nodes } from 'mdast'

/** Adds up a number for every object in `x`. */
export function sumOver(x: unknown, term: (fields: Record<string, unknown>) => number): number {
  if (typeof x !== 'object' || x === null) return 0
  return Object.values(x).reduce((sum: number, field) => sum + sumOver(field, term), term({ ...x }))
}

/** The length of all the identifiers together. */
export const nameLengths = (trees: unknown): number =>
  sumOver(trees, ({ type, name }) => (type === 'Identifier' ? String(name).length : 0))

/** The starts and ends of all nodes, added up as a walk's trail is. */
export const unorderedTrail = (trees: unknown): number =>
  sumOver(trees, ({ type, start, end }) => (type ? Number(start) + Number(end) : 0)) % 2 ** 28

/** The depths of the headings, and the lengths of the texts and of the links' addresses. */
export const markdownTotal = (pages: readonly Nodes[]): number =>
  sumOver(pages, ({ type, depth, url, value }) =>
    type === 'heading'
      ? Number(depth)
      : type === 'link'
        ? String(url).length
        : type === 'text'
          ? String(value).length
          : 0,
  )
