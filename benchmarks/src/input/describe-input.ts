import { counted, grouped, printable, shortened } from './printable.ts'
import type { TaggedInput } from './tagged-input.ts'

/** What was read, in sentences that are safe to print: the tag's field, what was left out, and any sampling. */
export function describeInput(input: Omit<TaggedInput, 'objects'>): string[] {
  const { source, tag, detected, total, kinds, sampling } = input
  const lines = [
    `${source}: ${counted(total, 'tagged object')} of ${counted(kinds.length, 'kind')}.`,
    `The tag is the field "${tag}"${detected ? ' (detected; --tag FIELD picks another)' : ''}.`,
    ...describeSurprises(input),
  ]
  if (sampling) {
    const missed = sampling.kindsMissed > 0 ? ` It misses ${counted(sampling.kindsMissed, 'rare kind')}.` : ''
    lines.push(
      `The counts cover the whole input. Measuring uses a sample of ${grouped(sampling.kept)} objects, ` +
        `in evenly spread runs of ${sampling.runLength} neighbours.${missed}`,
    )
  }
  return lines.map(printable)
}

/** What a user might not expect: objects and items that were left out, and tags that look alike. */
export function describeSurprises({ tag, untagged, nonObjects, kinds }: Omit<TaggedInput, 'objects'>): string[] {
  const lines: string[] = []
  if (untagged > 0) lines.push(`Left out: ${counted(untagged, 'untagged object')}, without a tag in "${tag}".`)
  if (nonObjects > 0)
    lines.push(`Left out: ${counted(nonObjects, 'item that is no object', 'items that are no objects')}.`)
  for (const names of lookalikes(kinds.map(({ name }) => name)).slice(0, 5)) {
    const [first, second] = names.map((name) => `"${shortened(name, 40)}"`)
    lines.push(`The tags ${first} and ${second} look alike, but count as two kinds, as they would in a switch.`)
  }
  return lines.map(printable)
}

/** Groups of names that differ only in case, white space, a closing full stop or Unicode form. */
function lookalikes(names: string[]): string[][] {
  const groups = new Map<string, string[]>()
  for (const name of names) {
    const key = name
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[\s\p{Cf}]|\.$/gu, '')
    groups.set(key, [...(groups.get(key) ?? []), name])
  }
  return [...groups.values()].filter((group) => group.length > 1)
}
