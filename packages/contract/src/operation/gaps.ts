import { fail } from '../errors.ts'
import { isUnder, type Hierarchy, type KindInfo } from '../family/hierarchy.ts'
import type { Definition } from './definition.ts'
import { product, ranked, type Rules } from './rules.ts'
import { namesOf, showSignature, signatureId, type Signature } from './signature.ts'

const MAX_LISTED = 1e6

/** Combinations that fail alike: any one kind from each group. */
type Gap = [groups: KindInfo[][], problem: 'missing' | 'ambiguous']

const representatives = (groups: KindInfo[][]) => groups.map((group) => group[0]!)

function* gaps(definition: Definition, rules: Rules, groups: KindInfo[][] = []): Generator<Gap> {
  if (groups.length < definition.families.length) {
    for (const group of rules.split(representatives(groups))) yield* gaps(definition, rules, [...groups, group])
  } else {
    const { winner, best } = rules.resolve(representatives(groups))
    if (!winner) yield [groups, best.length ? 'ambiguous' : 'missing']
  }
}

/** A sentence for an ambiguity between these keys, if one is a trait that could be put under another. */
function nestingHint({ kinds }: Hierarchy, keys: readonly KindInfo[]): string {
  const traits = keys.filter(({ isTrait }) => isTrait)
  for (const [inner, outer] of product([traits, traits]) as [KindInfo, KindInfo][]) {
    if (isUnder(inner, outer) || isUnder(outer, inner)) continue
    if (kinds.some((kind) => !kind.isRetracted && isUnder(kind, inner) && !isUnder(kind, outer))) continue
    const [one, other] = [inner.name, outer.name]
    return ` Or put ${one} under ${other}, which has all its kinds: list '${one}' in ${other} (familyOf), or use .is('${other}').`
  }
  return ''
}

/** Throws the error for a call with these kinds, which has no winner. */
export function refuseCall({ name, families }: Definition, rules: Rules, kinds: Signature): never {
  const { best, routes } = rules.resolve(kinds)
  const call = name + showSignature(kinds)
  if (!best.length) fail('MISSING_CASE', `${call} has no case.`)
  const keysAt = (at: number) => best.map((candidate) => candidate.keys[at]!)
  const settling = kinds.map((kind, at) => {
    const keys = keysAt(at)
    return (!routes && keys.find((key) => keys.every((other) => isUnder(key, other)))) || kind
  })
  const rivals = ranked(best)
    .map(({ keys }) => showSignature(keys))
    .join(' and ')
  const reason = routes
    ? `equally short promotions lead to ${rivals}`
    : `${rivals} ${best.length > 2 ? 'all' : 'both'} apply`
  const hint = families.map((family, at) => nestingHint(family, keysAt(at))).find(Boolean) ?? ''
  return fail('AMBIGUOUS_CASE', `${call} is ambiguous: ${reason}. Add a case for ${showSignature(settling)}.${hint}`)
}

/** Throws unless every combination of kinds has a winner. */
export function requireComplete(definition: Definition, rules: Rules): void {
  const missing: Signature[] = []
  for (const [groups, problem] of gaps(definition, rules)) {
    if (problem === 'missing') missing.push(...product(groups.map((group) => group.slice(0, 11))).slice(0, 11))
    else if (!missing.length) refuseCall(definition, rules, representatives(groups))
    if (missing.length > 10) break
  }
  if (!missing.length) return
  const listed = missing.slice(0, 10).map(showSignature).join(', ')
  fail('MISSING_CASE', `${definition.name} has no case for ${listed}${missing.length > 10 ? ' and more' : ''}.`)
}

/** Every combination without a winner, in declared order. */
export function listGaps(definition: Definition, rules: Rules): Record<Gap[1], string[][]> {
  const found: Gap[] = []
  let count = 0
  for (const gap of gaps(definition, rules)) {
    found.push(gap)
    count += gap[0].reduce((total, group) => total * group.length, 1)
    if (count > MAX_LISTED) fail('LIMIT_EXCEEDED', `${definition.name}.check: over ${MAX_LISTED} combinations to list.`)
  }
  const list = (wanted: Gap[1]) =>
    found
      .flatMap(([groups, problem]) => (problem === wanted ? product(groups) : []))
      .sort((one, other) => signatureId(one) - signatureId(other))
      .map(namesOf)
  return { missing: list('missing'), ambiguous: list('ambiguous') }
}
