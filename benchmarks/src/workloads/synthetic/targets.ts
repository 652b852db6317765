import { PEERS, STRATEGIES, TWIN_OF } from '../../contenders/names.ts'
import type { Cell } from '../../results/format.ts'
import { atMost, target, type Judge, type Measured, type Target, type TargetCheck } from '../../results/judge.ts'
import { compareIn, findCells, timeOf } from '../../results/query.ts'

const KINDS = [4, 16, 64]
const PAIR_KINDS = [4, 8, 16]
const MILLION = 1_000_000
const ALL_PAIRS = { members: 1000 }

const counted = (members: number) => `${members.toLocaleString('en-US')} members`

/** Each package against one rival, or by default against its twin. */
function eachWithin(judge: Judge, workload: string, kinds: number, bound: number, rival?: string): TargetCheck[] {
  const cell = judge.cell(workload, { kinds })
  return STRATEGIES.map((id) => judge.within(`${workload}, ${kinds} kinds`, cell, id, rival ?? TWIN_OF[id]!, bound))
}

function eachAsFastAsSwitch(judge: Judge, where: string, cell: Cell | undefined, bound: number): TargetCheck[] {
  return STRATEGIES.map((id) => judge.asFast(where, cell, id, 'switch', bound))
}

/** The first grouped pass's whole cost, over what each pass then saves. */
function passesToRepay(judge: Judge, id: string, kinds: number): Measured | undefined {
  const grouped = judge.cell('grouped', { kinds })
  const first = judge.ratioAcross([judge.cell('first-grouping', { kinds }), id], [grouped, 'switch'])
  const later = judge.ratio(grouped, id, 'switch')
  if (!first || !later) return undefined
  const passes = (end: 'value' | 'low' | 'high') => first[end] / Math.max(0, 1 - later[end])
  return { value: passes('value'), low: passes('low'), high: passes('high'), from: [...first.from, ...later.from] }
}

function onEveryEngine(judge: Judge): Target[] {
  const sizes = [
    ...KINDS.flatMap((kinds) => [1000, 100_000].map((members) => ({ kinds, members }))),
    { kinds: 16, members: MILLION },
  ]
  return [
    target(
      'call',
      'one call, and an ordered pass',
      'each package takes at most 1.15 times its hand-written twin; at 64 kinds, 1.3',
      ['call', 'pass'].flatMap((id) => KINDS.flatMap((kinds) => eachWithin(judge, id, kinds, kinds < 64 ? 1.15 : 1.3))),
    ),
    target(
      'pair-call',
      'a two-argument call',
      'at most 1.5 times its hand-written twin',
      PAIR_KINDS.flatMap((kinds) => eachWithin(judge, 'pair-call', kinds, 1.5)),
    ),
    target(
      'grouped',
      'grouped pass, 16 kinds',
      'at least 5 times as fast as the switch loop',
      eachAsFastAsSwitch(judge, '16 kinds', judge.cell('grouped'), 5),
    ),
    target(
      'grouped-per-kind',
      'grouped pass, from 1,000 members up',
      'at most 1.25 times one array per kind over the same objects',
      sizes.flatMap((size) =>
        STRATEGIES.map((id) =>
          judge.within(
            `${size.kinds} kinds, ${counted(size.members)}`,
            judge.cell('grouped', size),
            id,
            'per-kind',
            1.25,
          ),
        ),
      ),
    ),
    target(
      'grouped-pairs',
      'grouped pairs, 16 kinds',
      'at least 4 times as fast as the nested switch',
      eachAsFastAsSwitch(judge, '16 kinds', judge.cell('grouped-pairs', ALL_PAIRS), 4),
    ),
    target(
      'make',
      'make',
      "at most 2 times the twin's literal or new",
      KINDS.flatMap((kinds) => eachWithin(judge, 'make', kinds, 2)),
    ),
    target(
      'state-machine',
      'state machine',
      'at most 1.5 times the switch',
      KINDS.flatMap((kinds) => eachWithin(judge, 'state-machine', kinds, 1.5, 'switch')),
    ),
    target(
      'first-grouping',
      'first grouped pass',
      "repaid within 8 passes: worked out from warm passes, and measured against the switch's first 8",
      KINDS.flatMap((kinds) => [
        ...STRATEGIES.map((id) =>
          judge.check(`${kinds} kinds`, id, passesToRepay(judge, id, kinds), atMost(8, 'passes')),
        ),
        ...eachWithin(judge, 'first-passes', kinds, 1, 'switch'),
      ]),
    ),
    target(
      'many-operations',
      '64 kinds and 40 operations',
      "no worse than the release's portable path (needs --release)",
      ['many-calls', 'many-grouped'].flatMap((workload) =>
        (judge.isMain ? STRATEGIES : ['union-dispatch']).map((id) =>
          noSlower(judge, workload, judge.cell(workload, { kinds: 64 }), id, `${id}/release-portable`),
        ),
      ),
    ),
  ]
}

/** Met by a contender that is faster than the other, or ties with it. */
function noSlower(judge: Judge, where: string, cell: Cell | undefined, id: string, other: string): TargetCheck {
  const { openIn, ...check } = judge.within(where, cell, id, other, 1)
  const ties = !judge.hasFailed(id) && compareIn(cell, id, other)?.verdict === 'tie'
  return ties ? { ...check, status: 'met', note: 'a tie' } : { ...check, openIn }
}

function bestStrategy(judge: Judge, workload: string): TargetCheck {
  const cell = judge.cell(workload)
  const time = (id: string) => (judge.hasFailed(id) ? undefined : timeOf(cell, id)?.value) ?? Number.MAX_VALUE
  const [fastest = ''] = STRATEGIES.toSorted((a, b) => time(a) - time(b))
  return judge.asFast(`${workload}, 16 kinds`, cell, fastest, 'switch', 1.5)
}

function againstPeers(judge: Judge, workload: string, kinds: number): TargetCheck[] {
  const cell = judge.cell(workload, { kinds, ...(workload === 'pair-pass' && ALL_PAIRS) })
  return PEERS.map((peer) => judge.within(`${workload}, ${kinds} kinds`, cell, 'union-dispatch', peer, 1))
}

function againstRelease(judge: Judge): TargetCheck[] {
  const cells = findCells(judge.results, { engine: judge.engine.id })
  return STRATEGIES.flatMap((id) => {
    const release = `${id}/release`
    const shared = cells.filter(({ measurements }) => measurements.some(({ contender }) => contender === release))
    if (shared.length === 0) return [judge.within('every cell', undefined, id, release, 1.1)]
    return shared.map((cell) =>
      judge.within(`${cell.workload}, ${cell.kinds} kinds, ${counted(cell.members)}`, cell, id, release, 1.1),
    )
  })
}

function growth(judge: Judge, workload: string): TargetCheck[] {
  const [large, usual] = [MILLION, 100_000].map((members) => judge.cell(workload, { members, order: 'sorted' }))
  return STRATEGIES.map((id) =>
    judge.check(workload, id, judge.ratioAcross([large, id], [usual, id]), atMost(2, '× the cost at 100,000')),
  )
}

function onMainEngine(judge: Judge): Target[] {
  const churn = judge.cell('churn')
  return [
    target(
      'release',
      "Node's default entry",
      'no cell more than 10% slower than the release (needs --release)',
      againstRelease(judge),
    ),
    target(
      'best',
      'one call, and an ordered pass, at 16 kinds',
      'the best package is at least 1.5 times as fast as the switch',
      ['call', 'pass'].map((workload) => bestStrategy(judge, workload)),
    ),
    target(
      'grouped-million',
      'grouped pass, 1,000,000 members, 16 kinds',
      'at least 1.5 times as fast as the switch loop',
      eachAsFastAsSwitch(judge, counted(MILLION), judge.cell('grouped', { members: MILLION }), 1.5),
    ),
    target('peers', 'against peers', 'union-dispatch is ahead of every peer in every call, pass and pair cell', [
      ...['call', 'pass'].flatMap((id) => KINDS.flatMap((kinds) => againstPeers(judge, id, kinds))),
      ...['pair-call', 'pair-pass'].flatMap((id) => PAIR_KINDS.flatMap((kinds) => againstPeers(judge, id, kinds))),
    ]),
    target(
      'churn',
      'churn: 1% deleted and added, then a grouped pass',
      'at least 3 times as fast as the switch loop at 16 kinds',
      [
        ...eachAsFastAsSwitch(judge, 'against the switch under the same churn', churn, 3),
        // Churn slows the switch too, which must not be what meets the target.
        ...STRATEGIES.map((id) => {
          const share = judge.ratioAcross([churn, id], [judge.cell('grouped'), 'switch'])
          return judge.check('against the switch with no churn', id, share, atMost(1 / 3, '× the time of switch'))
        }),
      ],
    ),
    target(
      'growth',
      'growth',
      'add, get and delete cost at most 2 times as much at 1,000,000 members as at 100,000',
      ['add', 'get', 'delete'].flatMap((workload) => growth(judge, workload)),
    ),
    target(
      'open',
      'an open family that is never extended',
      'pays nothing measurable: it ties with a closed family, or is faster',
      STRATEGIES.map((id) => noSlower(judge, '16 kinds', judge.cell('open-family'), `${id}/open`, id)),
    ),
  ]
}

export function syntheticTargets(judge: Judge): Target[] {
  return [...onEveryEngine(judge), ...(judge.isMain ? onMainEngine(judge) : [])]
}
