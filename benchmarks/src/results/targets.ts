import type { Cell, Order, Results } from './format.ts'
import { failuresOf, findCells, noiseOf, timeOf } from './query.ts'
import { isTie, median } from './statistics.ts'

/** One comparison that a target needs. */
export interface TargetCheck {
  /** Who and where, such as `visitor, call, 16 kinds`. */
  label: string
  /** Undefined when this run did not measure it. */
  value: number | undefined
  comparison: 'at most' | 'at least' | 'above'
  bound: number
  /** What the value counts, such as `× its twin's time`. */
  unit: string
  status: TargetStatus
  note?: string
}

export type TargetStatus = 'met' | 'missed' | 'not measured'

/** A target is missed when any check is, and met only when every check was measured and met. */
export interface Target {
  id: string
  work: string
  goal: string
  status: TargetStatus
  checks: TargetCheck[]
}

const STRATEGIES = ['union-dispatch', 'vtable-classes', 'type-erasure', 'visitor']
const PEERS = ['ts-pattern', 'effect', 'typed-function', 'defmulti']
const KINDS = [4, 16, 64]
const PAIR_KINDS = [4, 8, 16]
const MEMBERS = 100_000
const MILLION = 1_000_000

/** A check's value with its unit. Near the bound it gets more digits, so that a narrow miss does not round to it. */
export function measuredText({ value, bound, unit }: TargetCheck): string | undefined {
  if (value === undefined) return undefined
  const narrow = Math.abs(value / bound - 1) < 0.01
  const digits = value.toLocaleString('en-US', { maximumSignificantDigits: narrow ? 5 : value < 1000 ? 3 : 7 })
  return unit.startsWith('×') ? digits + unit : `${digits} ${unit}`
}

type Bound = Pick<TargetCheck, 'comparison' | 'bound' | 'unit'>
const atMost = (bound: number, unit: string): Bound => ({ comparison: 'at most', bound, unit })
const asFast = (bound: number): Bound => ({ comparison: 'at least', bound, unit: '× as fast' })
const ofTwin = (bound: number) => atMost(bound, "× its twin's time")

function check(label: string, value: number | undefined, limit: Bound): TargetCheck {
  if (value === undefined) return { label, value, ...limit, status: 'not measured' }
  const { comparison, bound } = limit
  const met = comparison === 'at most' ? value <= bound : comparison === 'at least' ? value >= bound : value > bound
  return { label, value, ...limit, status: met ? 'met' : 'missed' }
}

function target(id: string, work: string, goal: string, checks: TargetCheck[]): Target {
  const has = (status: TargetStatus) => checks.some((each) => each.status === status)
  return { id, work, goal, status: has('missed') ? 'missed' : has('not measured') ? 'not measured' : 'met', checks }
}

const divide = (a: number | undefined, b: number | undefined) => (a === undefined || !b ? undefined : a / b)

/** Judges the project's speed, memory and size targets on one engine: by default the first. */
export function evaluateTargets(results: Results, engine = results.engines[0]!.id): Target[] {
  const failures = failuresOf(results)
  const cellOf = (workload: string, kinds?: number, members?: number, order?: Order) =>
    findCells(results, { engine, workload, kinds, members, order })[0]
  const usual = (workload: string, kinds: number) => cellOf(workload, kinds, MEMBERS, 'shuffled')
  // A pair cell has fewer members, and about as many pairs as the others have members.
  const paired = (workload: string, kinds: number) => cellOf(workload, kinds, undefined, 'shuffled')
  const time = (cell: Cell | undefined, id: string) => timeOf(cell, id)?.value
  const twinOf = (id: string) => results.contenders.find((contender) => contender.id === id)?.twin ?? ''

  const judge = (id: string, where: string, value: number | undefined, limit: Bound): TargetCheck => {
    const judged = check(`${id}, ${where}`, value, limit)
    return failures.has(id) ? { ...judged, status: 'missed', note: failures.get(id) } : judged
  }
  const each = (where: string, value: (id: string) => number | undefined, limit: Bound, suffix = '') =>
    STRATEGIES.map((name) => judge(name + suffix, where, value(name + suffix), limit))
  const againstTwin = (workload: string, kinds: number, bound: number, cell = usual(workload, kinds)) =>
    each(`${workload}, ${kinds} kinds`, (id) => divide(time(cell, id), time(cell, twinOf(id))), ofTwin(bound))
  const againstSwitch = (cell: Cell | undefined, where: string, bound: number, suffix = '') =>
    each(where, (id) => divide(time(cell, 'switch'), time(cell, id)), asFast(bound), suffix)

  const best = (workload: string) => {
    const cell = usual(workload, 16)
    const [fastest] = STRATEGIES.filter((id) => !failures.has(id) && time(cell, id) !== undefined).sort(
      (a, b) => time(cell, a)! - time(cell, b)!,
    )
    const speed = fastest === undefined ? undefined : divide(time(cell, 'switch'), time(cell, fastest))
    return check(`${fastest ?? 'best strategy'}, ${workload}, 16 kinds`, speed, asFast(1.5))
  }
  const againstPeers = (workload: string, kinds: number, cell: Cell | undefined) =>
    PEERS.map((peer) =>
      judge(
        'union-dispatch',
        `against ${peer}, ${workload}, ${kinds} kinds`,
        divide(time(cell, peer), time(cell, 'union-dispatch')),
        { comparison: 'above', bound: 1, unit: '× as fast' },
      ),
    )
  const growth = (workload: string) => {
    const at = (members: number, id: string) => time(cellOf(workload, 16, members, 'sorted'), id)
    return each(workload, (id) => divide(at(MILLION, id), at(MEMBERS, id)), atMost(2, '× the cost at 100,000'))
  }
  const memoryOf = (id: string) => results.memory.find((entry) => entry.engine === engine && entry.contender === id)
  const gzippedOf = (id: string) => results.bundles.find((entry) => entry.contender === id)?.gzippedBytes

  const typeChecking = (id: string): TargetCheck => {
    const [own, peer] = [id, 'ts-pattern'].map((contender) =>
      results.typeChecks.find((entry) => entry.contender === contender && entry.kinds === 30),
    )
    const unmeasured = judge(id, '30 by 30', undefined, asFast(3))
    if (own?.failure !== undefined) return { ...unmeasured, status: 'missed', note: own.failure }
    if (!own || !peer || failures.has(id)) return unmeasured
    if (peer.failure !== undefined) return { ...unmeasured, status: 'met', note: `ts-pattern fails: ${peer.failure}` }
    return judge(id, '30 by 30', divide(median(peer.samples), median(own.samples)), asFast(3))
  }
  const walk = cellOf('estree-walk')
  const openAgainstClosed = (id: string): TargetCheck => {
    const [open, closed] = [`${id}/open`, id].map((contender) => timeOf(usual('open-family', 16), contender))
    const judged = judge(id, 'open', divide(open?.value, closed?.value), atMost(1, "× a closed family's time"))
    const ties = open && closed && !failures.has(id) && isTie(open, closed, noiseOf(results, engine))
    return ties ? { ...judged, status: 'met', note: 'a tie' } : judged
  }

  return [
    target(
      'call',
      'one call, and an ordered pass',
      'each strategy takes at most 1.25 times its hand-written twin',
      ['call', 'pass'].flatMap((workload) => KINDS.flatMap((kinds) => againstTwin(workload, kinds, 1.25))),
    ),
    target('best', 'the same at 16 kinds', 'the best strategy is at least 1.5 times as fast as the switch', [
      best('call'),
      best('pass'),
    ]),
    target(
      'pair-call',
      'a two-argument call',
      'at most 1.5 times its hand-written twin',
      PAIR_KINDS.flatMap((kinds) => againstTwin('pair-call', kinds, 1.5, paired('pair-call', kinds))),
    ),
    target(
      'grouped',
      'grouped pass',
      'all four at least 5 times as fast as the switch loop',
      KINDS.flatMap((kinds) => againstSwitch(usual('grouped', kinds), `${kinds} kinds`, 5)),
    ),
    target(
      'grouped-portable',
      'grouped pass, portable path, 16 kinds',
      'at least 2 times as fast as the switch loop',
      againstSwitch(usual('grouped', 16), '16 kinds', 2, '/portable'),
    ),
    target(
      'grouped-million',
      'grouped pass, 1,000,000 members, 16 kinds',
      'at least 1.5 times as fast as the switch loop',
      againstSwitch(cellOf('grouped', 16, MILLION, 'shuffled'), '1,000,000 members', 1.5),
    ),
    target(
      'grouped-pairs',
      'grouped pairs, 16 kinds',
      'at least 4 times as fast as the nested switch',
      againstSwitch(paired('grouped-pairs', 16), '16 kinds', 4),
    ),
    target('peers', 'against peers', 'union-dispatch is ahead of every peer in every call, pass and pair cell', [
      ...['call', 'pass'].flatMap((id) => KINDS.flatMap((kinds) => againstPeers(id, kinds, usual(id, kinds)))),
      ...['pair-call', 'pair-pass'].flatMap((id) =>
        PAIR_KINDS.flatMap((kinds) => againstPeers(id, kinds, paired(id, kinds))),
      ),
    ]),
    target(
      'make',
      'make',
      "at most 2 times the twin's literal or new",
      KINDS.flatMap((kinds) => againstTwin('make', kinds, 2)),
    ),
    target(
      'churn',
      'churn: 1% deleted and added, then a grouped pass',
      'at least 3 times as fast as the switch loop at 16 kinds',
      [
        ...againstSwitch(usual('churn', 16), 'against the switch under the same churn', 3),
        // Churn slows the switch too, which must not be what meets the target.
        ...each(
          'against the switch with no churn',
          (id) => divide(time(usual('grouped', 16), 'switch'), time(usual('churn', 16), id)),
          asFast(3),
        ),
      ],
    ),
    target(
      'growth',
      'growth',
      'add, get and delete cost at most 2 times as much at 1,000,000 members as at 100,000',
      ['add', 'get', 'delete'].flatMap(growth),
    ),
    target(
      'flat-memory',
      'endless churn',
      'memory stays flat: within 10% after twenty times the turnover',
      each('churn', (id) => memoryOf(id)?.churnGrowth, atMost(1.1, '× the early peak')),
    ),
    target(
      'memory',
      'memory',
      'a collection adds at most 40 bytes per member',
      each('collection', (id) => memoryOf(id)?.collectionBytes, atMost(40, 'bytes per member')),
    ),
    target(
      'size',
      'size',
      'a program with one family and one operation bundles to at most 5 kB gzipped',
      each('bundle', gzippedOf, atMost(5000, 'bytes gzipped')),
    ),
    target(
      'types',
      'type checking',
      "a 30 by 30 table checks at least 3 times as fast as ts-pattern's, or ts-pattern fails",
      STRATEGIES.map(typeChecking),
    ),
    target('walk', 'tree walk', "visitor's walk is at least as fast as estree-walker", [
      judge('visitor', 'walk', divide(time(walk, 'estree-walker'), time(walk, 'visitor')), asFast(1)),
    ]),
    target(
      'open',
      'an open family that is never extended',
      'pays nothing measurable: it ties with a closed family, or is faster',
      STRATEGIES.map(openAgainstClosed),
    ),
  ]
}
