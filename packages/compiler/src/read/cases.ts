// A table as a flat list of cases.
import type { Entry, Handler, Level } from './model.ts'

export interface Case {
  /** One entry for each value. */
  path: Entry[]
  handler: Handler
}

/** Names come before `_` at each level. Unless the table is ambiguous, the first case that applies then wins. */
export function casesOf({ named, rest }: Level, above: Entry[] = []): Case[] {
  return (rest ? [...named, rest] : named).flatMap((entry) => {
    const path = [...above, entry]
    return entry.leadsTo.kind === 'level' ? casesOf(entry.leadsTo, path) : [{ path, handler: entry.leadsTo }]
  })
}

/** Whether some case applies, whatever the tags. */
export const isTotal = (part: Level | Handler): boolean =>
  part.kind !== 'level' || (!!part.rest && isTotal(part.rest.leadsTo))

const takes = ({ names }: Entry, name: string) => !names.length || names.includes(name)

/** The combinations to which both paths apply. `_` stands for a tag that the table does not name. */
function overlap(one: Entry[], other: Entry[]): string[][] {
  let combinations: string[][] = [[]]
  for (const [at, { names }] of one.entries()) {
    const rival = other[at]!
    const shared = names.length ? names.filter((name) => takes(rival, name)) : rival.names.length ? rival.names : ['_']
    combinations = combinations.flatMap((start) => shared.map((name) => [...start, name]))
  }
  return combinations
}

/** A combination whose first case has `_` where another of its cases has a name. */
export function findAmbiguity(top: Level): string[] | undefined {
  const paths = casesOf(top).map(({ path }) => path)
  const firstFor = (tags: string[]) => paths.find((path) => path.every((entry, at) => takes(entry, tags[at]!)))
  for (const [place, path] of paths.entries()) {
    if (path.every(({ names }) => names.length)) continue
    for (const rival of paths.slice(place + 1)) {
      if (!rival.some(({ names }, at) => names.length && !path[at]!.names.length)) continue
      const found = overlap(path, rival).find((tags) => firstFor(tags) === path)
      if (found) return found
    }
  }
  return undefined
}
