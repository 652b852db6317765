import { counted, grouped, printable, shortened } from './printable.ts'
import type { TaggedInput } from './tagged-input.ts'

/** What was read, in sentences that are safe to print: the tag's field, what was counted and left out, and any sampling. */
export function describeInput(input: Omit<TaggedInput, 'objects'>): string[] {
  const { source, tag, detected, total, kinds, sampling } = input
  const lines = [
    `${source}: ${counted(total, 'tagged object')} of ${counted(kinds.length, 'kind')}.`,
    `The tag is the field "${tag}"${detected ? ' (detected; --tag FIELD picks another)' : ''}.`,
    describeCounts(input),
    ...describeOmissions(input),
  ]
  if (sampling) {
    const missed = sampling.kindsMissed > 0 ? ` It misses ${counted(sampling.kindsMissed, 'rare kind')}.` : ''
    lines.push(
      `The counts cover the whole input. Measuring uses a sample of ${grouped(sampling.kept)} objects, ` +
        `in evenly spread runs of ${counted(sampling.runLength, 'neighbour')}.${missed}`,
    )
  }
  return lines.map(printable)
}

/** What a user might not expect: nested objects that were counted, whatever was left out, and tags that look alike. */
export function describeSurprises(input: Omit<TaggedInput, 'objects'>): string[] {
  const { nested, outside } = input
  const isPlain = nested + outside.topLevel + outside.nested === 0
  return [...(isPlain ? [] : [describeCounts(input)]), ...describeOmissions(input)].map(printable)
}

function describeCounts({ total, nested, scope }: Omit<TaggedInput, 'objects'>): string {
  const which = scope === 'geojson' ? 'as GeoJSON' : `--objects ${shortened(scope, 80)}`
  return `Counted: ${grouped(total - nested)} top-level and ${grouped(nested)} nested (${which}).`
}

function describeOmissions({ tag, untagged, outside, nonObjects, kinds }: Omit<TaggedInput, 'objects'>): string[] {
  const lines: string[] = []
  const others = [
    ...(outside.topLevel > 0 ? [counted(outside.topLevel, 'top-level object')] : []),
    ...(outside.nested > 0 ? [counted(outside.nested, 'nested object')] : []),
  ]
  if (others.length > 0)
    lines.push(`Left out: ${others.join(' and ')} with a tag in "${tag}", which --objects all would count.`)
  if (untagged > 0) lines.push(`Left out: ${counted(untagged, 'untagged object')}, without a tag in "${tag}".`)
  if (nonObjects > 0)
    lines.push(`Left out: ${counted(nonObjects, 'item that is no object', 'items that are no objects')}.`)
  for (const names of lookalikes(kinds.map(({ name }) => name)).slice(0, 5)) {
    const [first, second] = names.map((name) => `"${shortened(name, 40)}"`)
    lines.push(`The tags ${first} and ${second} look alike, but count as two kinds, as they would in a switch.`)
  }
  return lines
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
