import { ANY, type KindInfo } from '../family/hierarchy.ts'
import type { Definition } from './definition.ts'
import { routesFrom, type Route } from './promotions.ts'
import type { Candidate, Case, Resolution, SpecialKey } from './resolution.ts'
import { covers, signatureId, type Signature } from './signature.ts'

/** Which case wins, for one fixed set of cases. */
export interface Rules {
  resolve(kinds: Signature): Resolution
  /**
   * The kinds of the argument after `prefix`, in groups that no case can tell apart. Walking a table by one kind from
   * each group makes its cost follow the cases written, and not the number of combinations.
   */
  split(prefix: Signature): KindInfo[][]
}

interface Trie extends Map<KindInfo, Trie> {
  candidate?: Candidate
}

/** Every way to pick one item from each list. */
export const product = <Item>(lists: readonly (readonly Item[])[]): Item[][] =>
  lists.reduce<Item[][]>((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]])

const beats = (one: Case, other: Case) => one !== other && covers(other.keys, one.keys)

/** The rules for these cases. */
export function createRules({ families, symmetric, conversions }: Definition, cases: readonly Case[]): Rules {
  const root: Trie = new Map()
  function insert(candidate: Candidate): void {
    let node = root
    for (const key of candidate.keys) node = node.get(key) ?? node.set(key, new Map()).get(key)!
    node.candidate = candidate
  }
  if (symmetric) for (const entry of cases) insert({ ...entry, keys: [...entry.keys].reverse(), mirrorOf: entry })
  cases.forEach(insert)
  const specialCases = cases.filter(({ keys }) => keys[1] && 'refine' in keys[1])
  const special = specialCases[0]?.keys[1] as SpecialKey | undefined
  const conversionStarts = new Set(conversions.map(({ from }) => from))
  const conversionEnds = new Set(conversions.map(({ to }) => to))

  function descend(keysByPosition: Iterable<KindInfo>[]): Trie[] {
    let nodes = [root]
    for (const keys of keysByPosition) {
      const next: Trie[] = []
      for (const key of keys) for (const node of nodes) if (node.has(key)) next.push(node.get(key)!)
      nodes = next
    }
    return nodes
  }

  function match(kinds: Signature, routes?: Route[]): Resolution {
    const candidates = descend(kinds.map((kind) => (kind === ANY ? [ANY] : kind.lineage))).map(
      (leaf) => leaf.candidate!,
    )
    const best = candidates.filter((one) => !candidates.some((other) => beats(other, one)))
    const ownMirror = (one: Candidate) => best.some(({ mirrorOf }) => mirrorOf === one)
    const winner = best.length < 2 ? best[0] : best.length === 2 ? best.find(ownMirror) : undefined
    const resolution = { candidates, best, winner, routes }
    return special?.refine(kinds, specialCases, resolution) ?? resolution
  }

  function resolve(kinds: Signature): Resolution {
    const direct = match(kinds)
    if (direct.best.length || !conversions.length) return direct
    const cost = ({ routes }: Resolution) => routes!.reduce((total, { steps }) => total + steps.length, 0)
    const options = product(kinds.map((kind) => routesFrom(conversions, kind)))
      .map((routes) =>
        match(
          routes.map((route) => route.kind),
          routes,
        ),
      )
      .filter(({ best }) => best.length)
      .sort((one, other) => cost(one) - cost(other))
    const [first] = options
    if (!first) return direct
    const cheapest = options.filter((option) => cost(option) === cost(first))
    if (cheapest.length === 1 && !first.routes!.some(({ tied }) => tied)) return first
    const gather = (list: 'candidates' | 'best') => [...new Set(cheapest.flatMap((option) => option[list]))]
    return { candidates: gather('candidates'), best: gather('best'), routes: first.routes }
  }

  function split(prefix: Signature): KindInfo[][] {
    const reach = (kind: KindInfo) => new Set(routesFrom(conversions, kind).flatMap((route) => [...route.kind.lineage]))
    const reached = prefix.map(reach)
    const nodes = descend(reached)
    // A special key compares the second kind with the first, so each first kind is a group, and so is its like.
    const standsAlone = (kind: KindInfo) => (special && (reached[0]?.has(kind) ?? true)) || conversionEnds.has(kind)
    const matters = (key: KindInfo) => conversionStarts.has(key) || nodes.some((node) => node.has(key))
    const groups = new Map<string, KindInfo[]>()
    for (const kind of families[prefix.length]!.kinds) {
      if (kind.isRetracted) continue
      let label = standsAlone(kind) ? `${kind.id}:` : ''
      for (const key of kind.lineage) if (key !== ANY && matters(key)) label += `${key.id} `
      if (!groups.get(label)?.push(kind)) groups.set(label, [kind])
    }
    return [...groups.values()]
  }

  return { resolve, split }
}

/** Most specific first, then in declared order: the same list however the table was written. */
export function ranked(candidates: readonly Candidate[]): Candidate[] {
  const depth = ({ keys }: Case) => keys.reduce((total, key) => total + key.lineage.size, 0)
  return [...candidates].sort(
    (one, other) => depth(other) - depth(one) || signatureId(other.keys) - signatureId(one.keys),
  )
}
