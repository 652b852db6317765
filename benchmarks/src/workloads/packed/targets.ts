import { PACKED } from '../../contenders/names.ts'
import { atMost, target, type Bound, type Judge, type Target } from '../../results/judge.ts'

const MILLION = 1_000_000
const WORK = ['sum', 'update']

/** How many times as fast as the switch loop a pass must be in this engine, if a bound is set for it. */
function leadFor({ engine, isMain }: Judge): number | undefined {
  if (!engine.browser) return isMain ? 8 : undefined
  return engine.name === 'Firefox' ? 1.5 : 4
}

function passTarget(judge: Judge, lead: number): Target {
  const checks = WORK.flatMap((work) =>
    [100_000, MILLION].map((members) => {
      const where = `${work}, ${members.toLocaleString('en-US')} members`
      return judge.asFast(where, judge.cell(`packed-${work}`, { members }), PACKED, 'switch', lead)
    }),
  )
  return target('packed', 'packed, a sum and an update', `at least ${lead} times as fast as the switch loop`, checks)
}

function mainTargets(judge: Judge): Target[] {
  const large = (workload: string, members = MILLION) => judge.cell(`packed-${workload}`, { members })
  const quantity = (where: string, id: string, limit: Bound) =>
    judge.check(where, PACKED, judge.quantity(id, PACKED), limit)
  const peers = WORK.flatMap((work) =>
    ['miniplex', 'koota'].map((peer) => judge.asFast(`${work}, against ${peer}`, large(work), PACKED, peer, 5)),
  )
  const growth = judge.ratioAcross([large('sum', 10 * MILLION), PACKED], [large('sum'), PACKED])
  return [
    target('packed-peers', 'packed, against miniplex and koota', 'at least 5 times as fast as the faster', peers),
    target('packed-columns', 'a loop over columns', 'at most 1.1 times a hand-written loop over typed arrays', [
      judge.within('columns', large('columns'), PACKED, 'typed-arrays', 1.1),
    ]),
    target('packed-churn', 'packed, churn', 'at least 4 times as fast as the switch loop, and memory stays flat', [
      judge.asFast('churn', judge.cell('packed-churn'), PACKED, 'switch', 4),
      quantity('memory under churn', 'packed-churn-growth', atMost(1.1, '× the early peak')),
    ]),
    target('packed-memory', 'packed, memory', 'at most 40 bytes a member at 1,000,000, everything included', [
      quantity('memory', 'packed-memory', atMost(40, 'bytes per member')),
    ]),
    target(
      'packed-growth',
      'packed, growth',
      'a member costs at most 1.5 times as much at 10,000,000 as at 1,000,000',
      [judge.check('sum', PACKED, growth, atMost(1.5, '× the cost at 1,000,000'))],
    ),
  ]
}

export function packedTargets(judge: Judge): Target[] {
  const lead = leadFor(judge)
  return [...(lead ? [passTarget(judge, lead)] : []), ...(judge.isMain ? mainTargets(judge) : [])]
}
