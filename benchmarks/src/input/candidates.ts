// The fields that could hold the tag, and what speaks for each.
import { LIMITS } from './limits.ts'
import { groupsOf, isTag, type Found, type Tag } from './objects.ts'
import { counted, grouped, shortened } from './printable.ts'

/** A field, as some objects have it. */
export interface Candidate {
  field: string
  /** The objects that hold a possible tag in this field. */
  holders: Found[]
  values: Set<Tag>
}

const LISTED = 6

/** Objects that serve as dictionaries have fields without end. */
const MOST_FIELDS = 10_000

// Names are compared without case or punctuation, so `type` stands for `_type`, `$type`, `@type` and `Type` too.
const named = (pattern: RegExp) => (candidate: Pick<Candidate, 'field'>) =>
  pattern.test(candidate.field.toLowerCase().replace(/[\W_]/g, ''))

export const hasUsualName = named(/^(type|kind|tag|typename)$/)
export const hasLikelyName = named(
  /(type|kind)$|^(t|op|event|eventname|action|variant|case|class|object|command|discriminator)$/,
)
/** A name that seldom means anything but the tag, as `contentType` or `t` may. */
export const hasTellingName = named(/^(type|kind|tag|typename|op|event|eventname|eventtype|action|command)$/)

/** Every field that holds a possible tag, the commonest first. */
export function candidatesIn(objects: readonly Found[]): Candidate[] {
  const byField = new Map<string, Candidate>()
  for (const found of objects) {
    for (const field in found.fields) {
      const value = found.fields[field]
      if (!isTag(value)) continue
      let candidate = byField.get(field)
      if (!candidate && byField.size >= MOST_FIELDS && !hasTellingName({ field })) continue
      if (!candidate) byField.set(field, (candidate = { field, holders: [], values: new Set() }))
      candidate.holders.push(found)
      if (candidate.values.size <= LIMITS.kinds) candidate.values.add(value)
    }
  }
  return [...byField.values()].sort((left, right) => right.holders.length - left.holders.length)
}

export function varies({ values }: Candidate): boolean {
  return values.size > 1
}

export function repeats({ values, holders }: Candidate): boolean {
  return values.size > 1 && values.size <= Math.min(LIMITS.kinds, holders.length / 2)
}

/** Those whose value tells which other fields an object has. */
export function foretelling(candidates: Candidate[]): Candidate[] {
  return candidates.filter(repeats).slice(0, 20).filter(foretellsShape)
}

/** Whether knowing the value removes most of the errors made in guessing which fields an object has. */
function foretellsShape({ field, holders }: Candidate): boolean {
  const some = holders.filter((_, index) => index % Math.ceil(holders.length / 5000) === 0)
  const groups = groupsOf(some, ({ fields }) => fields[field])
  return groups.reduce((sum, group) => sum + outliers(group), 0) < outliers(some) / 4
}

function outliers(objects: Found[]): number {
  return objects.length - (groupsOf(objects, shapeOf)[0]?.length ?? 0)
}

/** The names of an object's fields, in one text. */
export function shapeOf({ fields }: Found): string {
  return Object.keys(fields).sort().join()
}

/** The sentences that list the fields worth trying as the tag, and the flag. */
export function advice(candidates: Candidate[]): string {
  if (candidates.length === 0) return 'No object has a string, number or boolean field for --tag FIELD to name.'
  const listed = candidates
    .toSorted((left, right) => Number(repeats(right)) - Number(repeats(left)))
    .slice(0, LISTED)
    .map(({ field, holders, values }) => {
      const distinct =
        values.size > LIMITS.kinds ? `over ${grouped(LIMITS.kinds)} values` : counted(values.size, 'value')
      const path = holders[0]?.path
      const place = path ? `, first at ${shortened(path, 40)}` : ''
      return `"${shortened(field, 40)}" (${distinct} in ${counted(holders.length, 'object')}${place})`
    })
  return `Candidates: ${listed.join(', ')}. Choose one with --tag FIELD.`
}
