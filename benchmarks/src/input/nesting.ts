// Are the tagged objects inside some records more of the same family, as in a syntax tree? Or are they attachments
// with a vocabulary of their own, as the users in an event log are? Each object's `owner` must have been found.
import { shapeOf } from './candidates.ts'
import { shareOf, type Found } from './objects.ts'

const GEOJSON = /^(Feature(Collection)?|GeometryCollection|(Multi)?(Point|LineString|Polygon)|Topology)$/

const SYNTAX = /^Program$|[a-z](Statement|Declaration|Expression)$/

/** Where parsers note a node's place in the source: ESTree, Babel, unist, swc and TypeScript. */
const POSITIONS = [['start', 'end'], ['pos', 'end'], ['loc'], ['range'], ['span'], ['position']]

/** How far up a kind is looked for among those around it. */
const NEAR = 8

export function isGeoJson(records: Found[], field: string): boolean {
  return field === 'type' && shareOf(records, ({ fields }) => GEOJSON.test(String(fields[field]))) > 0.9
}

/** Whether the objects bear the marks of a known sort of tree. */
export function isMarkedTree(records: Found[], inner: Found[], field: string): boolean {
  if (isGeoJson(records, field) || shareOf(inner, ({ key }) => key === 'children') > 0.5) return true
  if (inner.length > 0 && shareOf(records, ({ fields }) => SYNTAX.test(String(fields[field]))) > 0.75) return true
  return POSITIONS.some((names) =>
    [records, inner].every((objects) => shareOf(objects, ({ fields }) => names.every((name) => name in fields)) > 0.5),
  )
}

/** What the `inner` tagged objects are to the `records` around them. */
export function nestingOf(records: Found[], inner: Found[], field: string): 'tree' | 'attachments' | 'unclear' {
  if (inner.length === 0) return 'attachments'
  if (isMarkedTree(records, inner, field)) return 'tree'
  const related = relatedShare(records, inner, field)
  if (related >= 0.75) return 'tree'

  const isRecord = new Set(records)
  const isDeep = shareOf(inner, ({ owner }) => !isRecord.has(owner!)) >= 0.25
  // Records of one kind leave nothing to dispatch on, unless they are roots.
  const isOneKind = new Set(records.map(({ fields }) => fields[field])).size === 1
  if (isOneKind && inner.length >= records.length / 10) return isDeep ? 'tree' : 'unclear'
  const isRecursive = shareOf(inner, (found) => isInsideItsKind(found, field)) >= 0.05
  return related > 0.1 || (isDeep && isRecursive) ? 'unclear' : 'attachments'
}

/**
 * The share of the inner objects that belong with the records. Two objects belong together when they stand in fields
 * of one name, or have the same tag and the same fields. In `add(number, add(...))`, the inner `add` is like the record,
 * and `number` stands where an `add` can.
 */
function relatedShare(records: Found[], inner: Found[], field: string): number {
  const RECORDS = 'records'
  const links = new Map<string, Set<string>>()
  const link = (from: string, to: string) => links.set(from, (links.get(from) ?? new Set<string>()).add(to))
  const placeOf = ({ key }: Found) => `in ${key}`
  function join(place: string, found: Found): void {
    const sort = `as ${String(found.fields[field])} ${shapeOf(found)}`
    link(place, sort)
    link(sort, place)
  }
  for (const found of records) join(RECORDS, found)
  // The field of a mere wrapper says nothing of what it holds.
  for (const found of [...records, ...inner]) if (found.owner) join(placeOf(found), found)

  const reached = new Set([RECORDS])
  // A set's iterator also meets what is added meanwhile.
  for (const from of reached) for (const to of links.get(from) ?? []) reached.add(to)
  return shareOf(inner, (found) => reached.has(placeOf(found)))
}

function isInsideItsKind({ fields, owner }: Found, field: string): boolean {
  for (let steps = 0; owner && steps < NEAR; steps++, owner = owner.owner)
    if (owner.fields[field] === fields[field]) return true
  return false
}
