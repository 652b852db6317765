import { STRATEGIES } from '../../contenders/names.ts'
import { atMost, target, type Bound, type Judge, type Target, type TargetCheck } from '../../results/judge.ts'
import { median } from '../../results/statistics.ts'

function memoryTargets(judge: Judge): Target[] {
  const measured = judge.results.memory.filter(({ engine }) => engine === judge.engine.id)
  const each = (where: string, field: 'churnGrowth' | 'collectionBytes', limit: Bound) =>
    STRATEGIES.map((id) => judge.check(where, id, measured.find(({ contender }) => contender === id)?.[field], limit))
  return [
    target(
      'flat-memory',
      'endless churn',
      'memory stays flat: within 10% after twenty times the turnover',
      each('churn', 'churnGrowth', atMost(1.1, '× the early peak')),
    ),
    target(
      'memory',
      'memory',
      'a collection adds at most 40 bytes per member',
      each('collection', 'collectionBytes', atMost(40, 'bytes per member')),
    ),
  ]
}

function typeChecking(judge: Judge, id: string): TargetCheck {
  const [own, peer] = [id, 'ts-pattern'].map((contender) =>
    judge.results.typeChecks.find((entry) => entry.contender === contender && entry.kinds === 30),
  )
  const check = (share?: number) => judge.check('30 by 30', id, share, atMost(1 / 3, '× the time of ts-pattern'))
  if (own?.failure !== undefined) return { ...check(), status: 'missed', note: own.failure }
  if (!own || !peer || judge.hasFailed(id)) return check()
  if (peer.failure !== undefined) return { ...check(), status: 'met', note: `ts-pattern fails: ${peer.failure}` }
  return check(median(own.samples) / median(peer.samples))
}

function staticTargets(judge: Judge): Target[] {
  const size = (program: string, id: string, bound: number) =>
    judge.check(program, id, judge.bundle(program, id)?.gzippedBytes, atMost(bound, 'bytes gzipped'))
  return [
    target('size', 'size', 'one family and one operation bundle to at most 6 kB gzipped, and match alone to 1 kB', [
      ...STRATEGIES.map((id) => size('operation', id, 6000)),
      size('match', 'union-dispatch', 1000),
    ]),
    target(
      'types',
      'type checking',
      "a 30 by 30 table checks at least 3 times as fast as ts-pattern's, or ts-pattern fails",
      STRATEGIES.map((id) => typeChecking(judge, id)),
    ),
  ]
}

export function footprintTargets(judge: Judge): Target[] {
  return [...(judge.isMain ? memoryTargets(judge) : []), ...(judge.isFirst ? staticTargets(judge) : [])]
}
