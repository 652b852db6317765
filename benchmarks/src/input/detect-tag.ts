import { advice, candidatesIn, foretelling, repeats, varies, type Candidate } from './candidates.ts'
import { hasLikelyName, hasTellingName, hasUsualName } from './candidates.ts'
import { InputError } from './input-error.ts'
import { isMarkedTree, nestingOf } from './nesting.ts'
import { findOwner, isTag, type Found } from './objects.ts'
import { counted } from './printable.ts'

/** A list of records is looked for under at most this many wrappers. */
const DEEPEST_LIST = 8

/** Objects that each hold more tagged ones than this may be mere containers: layers, pages or batches. */
const MOST_PER_RECORD = 50

/**
 * Picks the field that holds the tags: the records' own if there is a list of records, else the best among all objects.
 *
 * @throws InputError when no field stands out, with the candidates.
 */
export function detectTag(probe: Found[], name: string): string {
  const [leader] = contenders(candidatesIn(probe))
  const own = leader && recordsTag(probe, leader)
  return own ? settle(own, name) : pickTag(probe, name)
}

/** Picks the best field among some objects, wherever they stand. It throws as {@link detectTag} does. */
export function pickTag(objects: Found[], name: string): string {
  const all = candidatesIn(objects)
  const best = contenders(all)
  if (best.length > 0) return settle(best, name)
  const among = objects.length < 1000 ? '' : ` in the first ${counted(objects.length, 'object')}`
  throw new InputError(`${name}: found no field that looks like a tag${among}. ${advice(all)}`)
}

function settle(best: Candidate[], name: string): string {
  if (best.length > 1) throw new InputError(`${name}: more than one field could be the tag. ${advice(best)}`)
  return best[0]!.field
}

/**
 * The best candidate, and after it any that raise a doubt. A usual name comes before a likely one, and that before a
 * field whose value foretells the object's other fields.
 */
function contenders(all: Candidate[]): Candidate[] {
  const usual = withoutConstants(all.filter(hasUsualName))
  const likely = withoutConstants(all.filter(hasLikelyName))
  const tiers = [usual, likely, foretelling(all)]
  const best = tiers.find((tier) => tier.length > 0) ?? []
  const most = best[0]?.holders.length ?? 0
  // A syntax tree has `kind` on a few nodes and `type` on all, which leaves no doubt. A weaker name raises one
  // only when it is on far more objects.
  return [...new Set(tiers.flat())].filter((candidate) =>
    best.includes(candidate)
      ? candidate.holders.length > most / 2
      : candidate.holders.length > most * 2 && varies(candidate),
  )
}

/** A field with one value tells nothing apart, so it gives way to a comparable field that has several. */
function withoutConstants(candidates: Candidate[]): Candidate[] {
  const varied = candidates.find(varies)?.holders.length ?? 0
  return candidates.filter((candidate) => varies(candidate) || candidate.holders.length > 2 * varied)
}

/**
 * The leader among all objects may have won by the votes of nested ones. So this goes down from the top level towards
 * its holders, and gives the contenders of the first list of objects that has any. A tree has no such list.
 */
function recordsTag(probe: Found[], leader: Candidate): Candidate[] | undefined {
  const { field } = leader
  for (const found of probe) findOwner(found, field)
  const paths = pathsTowards(leader.holders)
  let hasTaggedRoot = false
  for (let depth = 0; depth <= DEEPEST_LIST; depth++) {
    const peers = probe.filter((found) => found.depth === depth)
    const level = peers.filter(({ path }) => paths.has(path))
    if (level.length === 0) break
    const holders = level.filter(({ fields }) => isTag(fields[field]))
    const inner = leader.holders.filter((found) => found.depth > depth && found.owner)
    const isLeaders = holders.length >= level.length / 2
    if (isLeaders && isMarkedTree(holders, inner, field)) return [leader]
    if (level.length === 1) {
      hasTaggedRoot ||= isLeaders
      continue
    }
    if (isLeaders && hasTaggedRoot) break

    const candidates = candidatesIn(level)
    const others = candidates.filter((candidate) => candidate.field !== field)
    const own = contenders(others.filter((candidate) => isConvincing(candidate, level)))
    if (isLeaders) {
      const isTree = nestingOf(holders, inner, field) === 'tree'
      const here = candidates.find((candidate) => candidate.field === field)!
      if (!varies(here)) return own.length === 0 ? undefined : isTree ? [...own, leader] : own
      const beside = candidatesIn(peers.filter(({ path }) => !paths.has(path)))
      const rivals = beside.filter((each) => hasTellingName(each) && isConvincing(each, holders))
      return isTree ? undefined : [...contenders(candidates), ...rivals]
    }
    if (own.length > 0) return leader.holders.length > MOST_PER_RECORD * level.length ? [...own, leader] : own
    const doubts = hasTaggedRoot ? [] : doubtsAbout(leader, others, level)
    if (doubts.length > 0) return [...doubts, leader]
  }
  return undefined
}

/** The paths of these objects and of those around them. */
function pathsTowards(objects: Found[]): Set<string> {
  const met = new Set<Found>()
  for (const object of objects) {
    for (let found: Found | undefined = object; found && !met.has(found); found = found.parent) met.add(found)
  }
  return new Set([...met].filter(({ depth }) => depth <= DEEPEST_LIST).map(({ path }) => path))
}

/** Named like a tag, on most of the records, and neither a constant nor different each time, as a time in `t` is. */
function isConvincing(candidate: Candidate, records: Found[]): boolean {
  if (!varies(candidate) || candidate.holders.length < records.length / 2) return false
  return hasLikelyName(candidate) || hasUsualName(candidate) ? hasTellingName(candidate) || repeats(candidate) : false
}

/** The records' fields that do not convince, but that a nested field must not beat unasked. */
function doubtsAbout(leader: Candidate, candidates: Candidate[], records: Found[]): Candidate[] {
  const common = candidates.filter(({ holders }) => holders.length >= records.length / 10)
  const isText = ({ values }: Candidate) => [...values].every((value) => typeof value === 'string')
  const named = common.filter((each) => hasTellingName(each) || (hasLikelyName(each) && varies(each) && isText(each)))
  const unnamed = varies(leader) ? foretelling(common) : common.filter((each) => repeats(each) && isText(each))
  return [...new Set([...named, ...unnamed])]
}
