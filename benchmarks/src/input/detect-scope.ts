import { InputError } from './input-error.ts'
import { isGeoJson, nestingOf } from './nesting.ts'
import { findOwner, groupsOf, isTag, type Found } from './objects.ts'
import { counted, shortened } from './printable.ts'
import { isIn, scopeAt, type Scope } from './scope.ts'

/** A tagged root with fewer children than this is too small to be told from a tree. */
const SMALLEST_BATCH = 10

/** Where an envelope keeps its list. */
const BATCH_FIELD = /^(items|data|results|records|events|entries|rows|messages|logs|batch|value)$/i

/** A way to read the input: a value of `--objects`, and the tagged objects that it counts. */
type Reading = [scope: Scope, objects: Found[]]

/**
 * Decides which objects to count: all the nodes of a tree, but only the records of a list.
 *
 * @throws InputError when it is unclear, with what each choice would count.
 */
export function detectScope(probe: Found[], field: string, name: string): Scope {
  const readings = readingsOf(probe, field)
  if (readings.length === 1) return readings[0]![0]
  const choices = readings.map(([scope, objects]) => `--objects ${shortened(scope, 80)} ${summary(objects, field)}`)
  throw new InputError(
    `${name}: objects in several places have a tag in "${field}", and it is unclear which to count. ` +
      `Choose ${choices.join(' or ')}.`,
  )
}

function summary(objects: Found[], field: string): string {
  const kinds = groupsOf(objects, ({ fields }) => fields[field]).map(([{ fields }]) => String(fields[field]))
  const some = [...kinds.slice(0, 3).map((kind) => shortened(kind, 30)), ...(kinds.length > 3 ? ['…'] : [])]
  return `(${counted(kinds.length, 'kind')}: ${some.join(', ')})`
}

/** The readings that make sense: one, if there is no doubt. */
function readingsOf(probe: Found[], field: string): Reading[] {
  for (const found of probe) findOwner(found, field)
  const tagged = probe.filter(({ fields }) => isTag(fields[field]))
  const outermost = tagged.filter(({ owner }) => !owner)
  const all: Reading = ['all', tagged]
  if (outermost.length === 0) return [['outermost', []]]
  if (isGeoJson(outermost, field) && outermost.every((found) => isIn('geojson', found))) return [['geojson', tagged]]
  if (new Set(outermost.map(({ depth }) => depth)).size === outermost.length) return [...batchIn(tagged, field), all]

  const places = groupsOf(outermost, ({ path }) => path)
  const main = places
    .filter(({ length }) => length >= Math.max(2, outermost.length / 20))
    .sort(([left], [right]) => left.depth - right.depth)[0]
  // Where a record lacks the tag, an object inside it is outermost, and must not stand in for it.
  const standsIn = (found: Found) => main !== undefined && found.path.startsWith(`${main[0].path}.`)
  const records = outermost.filter((found) => !standsIn(found))
  const isOnePlace = records.length === main?.length && (main[0].depth === 0 || records.length < outermost.length)
  const own: Reading = [isOnePlace ? scopeAt(main[0].path) : 'outermost', records]

  const nesting = nestingOf(records, inside(records, tagged), field)
  if (nesting !== 'attachments') return nesting === 'tree' ? [all] : [own, all]
  const slots = probe.filter(({ depth, path }) => depth === main?.[0].depth && path === main[0].path)
  if (records.length < outermost.length && records.length < slots.length / 2) return [own, ['outermost', outermost]]
  const apart = separateFamilies(records, field)
  return apart.length > 0 ? [...apart, own] : [own]
}

/** The tagged objects at any depth inside some of them. */
function inside(records: Found[], tagged: Found[]): Found[] {
  const met = new Set(records)
  return tagged.filter((found) => found.owner && met.has(found.owner) && met.add(found))
}

/** A tagged root is that of a tree, unless it may be an envelope around a list of records with attachments. */
function batchIn(tagged: Found[], field: string): Reading[] {
  const children = tagged.filter(({ owner }) => owner && !owner.owner)
  const [list] = groupsOf(children, ({ path }) => path)
  if (!list || list.length < SMALLEST_BATCH || !BATCH_FIELD.test(list[0].key)) return []
  const inner = inside(list, tagged)
  const isBatch = inner.length > 0 && nestingOf(list, inner, field) === 'attachments'
  return isBatch ? [[scopeAt(list[0].path), list]] : []
}

/** Untagged records can each hold two tagged objects that have nothing in common, such as an event and its actor. */
function separateFamilies(records: Found[], field: string): Reading[] {
  const [first, second] = groupsOf(records, ({ path }) => path)
  if (!first || !second) return []
  const parents = (objects: Found[]) => new Set(objects.map(({ parent }) => parent)).size
  const tags = new Set(first.map(({ fields }) => fields[field]))
  const isRegular = parents(first) > 1 && parents(second) > Math.max(1, parents(first) / 10)
  if (!isRegular || second.some(({ fields }) => tags.has(fields[field]))) return []
  return [first, second].map((objects) => [scopeAt(objects[0].path), objects])
}
