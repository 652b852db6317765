import { InputError } from './input-error.ts'
import { LIMITS } from './limits.ts'
import { isTag, type JsonObject, type Tag } from './objects.ts'
import { counted, grouped, shortened } from './printable.ts'

// Names are compared without case or punctuation, so `type` stands for `_type`, `$type`, `@type` and `Type` too.
const USUAL_NAME = /^(type|kind|tag|typename)$/
const LIKELY_NAME = /(type|kind)$|^(t|op|event|eventname|action|variant|case|class|object|command|discriminator)$/
const LISTED = 6

interface Candidate {
  field: string
  /** The objects that hold a possible tag in this field. */
  holders: JsonObject[]
  values: Set<Tag>
}

/**
 * Picks the field that holds the tags: one with a usual name, else one with a likely name, else one whose value
 * foretells the object's other fields.
 *
 * @throws InputError when no field stands out, with the candidates.
 */
export function detectTag(objects: JsonObject[], name: string): string {
  const all = candidatesIn(objects)
  const named = (pattern: RegExp) => all.filter(({ field }) => pattern.test(field.toLowerCase().replace(/[\W_]/g, '')))
  const usual = withoutConstants(named(USUAL_NAME))
  const likely = withoutConstants(named(LIKELY_NAME))
  const tiers = [usual, likely, all.filter(repeats).slice(0, 20).filter(foretellsShape)]
  const best = tiers.find((tier) => tier.length > 0) ?? []
  const [leader] = best
  if (!leader) {
    const among = objects.length < LIMITS.probe ? '' : ` in the first ${grouped(objects.length)} objects`
    throw new InputError(`${name}: found no field that looks like a tag${among}. ${advice(all)}`)
  }
  // A syntax tree has `kind` on a few nodes and `type` on all, which leaves no doubt. A weaker name raises one
  // only when it is on far more objects.
  const rivals = [...new Set(tiers.flat())].filter((candidate) =>
    best.includes(candidate)
      ? candidate.holders.length > leader.holders.length / 2
      : candidate.holders.length > leader.holders.length * 2 && candidate.values.size > 1,
  )
  if (rivals.length > 1) throw new InputError(`${name}: more than one field could be the tag. ${advice(rivals)}`)
  return leader.field
}

/** The sentence that lists the fields worth trying as the tag, and the flag. */
export function suggestTags(objects: JsonObject[]): string {
  return advice(candidatesIn(objects))
}

function candidatesIn(objects: JsonObject[]): Candidate[] {
  const byField = new Map<string, Candidate>()
  for (const object of objects) {
    for (const field in object) {
      const value = object[field]
      if (!isTag(value)) continue
      let candidate = byField.get(field)
      if (!candidate) byField.set(field, (candidate = { field, holders: [], values: new Set() }))
      candidate.holders.push(object)
      if (candidate.values.size <= LIMITS.kinds) candidate.values.add(value)
    }
  }
  return [...byField.values()].sort((left, right) => right.holders.length - left.holders.length)
}

/** A field with one value tells nothing apart, so it gives way to a comparable field that has several. */
function withoutConstants(candidates: Candidate[]): Candidate[] {
  const varied = candidates.find(({ values }) => values.size > 1)?.holders.length ?? 0
  return candidates.filter(({ values, holders }) => values.size > 1 || holders.length > 2 * varied)
}

function repeats({ values, holders }: Candidate): boolean {
  return values.size > 1 && values.size <= Math.min(LIMITS.kinds, holders.length / 2)
}

/** Whether knowing the value removes most of the errors made in guessing which fields an object has. */
function foretellsShape({ field, holders }: Candidate): boolean {
  const some = holders.filter((_, index) => index % Math.ceil(holders.length / 5000) === 0)
  const shapesByValue = new Map<unknown, string[]>()
  for (const object of some) {
    const shapes = shapesByValue.get(object[field]) ?? []
    shapes.push(Object.keys(object).sort().join())
    shapesByValue.set(object[field], shapes)
  }
  const groups = [...shapesByValue.values()]
  return groups.reduce((sum, shapes) => sum + outliers(shapes), 0) < outliers(groups.flat()) / 4
}

function outliers(shapes: string[]): number {
  const counts = new Map<string, number>()
  for (const shape of shapes) counts.set(shape, (counts.get(shape) ?? 0) + 1)
  return shapes.length - Math.max(...counts.values())
}

function advice(candidates: Candidate[]): string {
  if (candidates.length === 0) return 'No object has a string, number or boolean field for --tag FIELD to name.'
  const listed = candidates
    .toSorted((left, right) => Number(repeats(right)) - Number(repeats(left)))
    .slice(0, LISTED)
    .map(({ field, holders, values }) => {
      const distinct =
        values.size > LIMITS.kinds ? `over ${grouped(LIMITS.kinds)} values` : counted(values.size, 'value')
      return `"${shortened(field, 40)}" (${distinct} in ${counted(holders.length, 'object')})`
    })
  return `Candidates: ${listed.join(', ')}. Choose one with --tag FIELD.`
}
