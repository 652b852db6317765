// What each contender would cost a program: its entry, and then so many passes.
import { compareRounds, estimate, samplesOf, withoutStraggler } from '../../results/index.ts'
import type { Cell, Contender } from '../../results/index.ts'
import { cellsOf, nearest, packageOf, usualCells, type Run } from '../run.ts'
import type { Step, Way } from './ways.ts'

/** A contender's costs in one way, in nanoseconds per member and round by round. */
export interface Offer {
  contender: Contender
  way: Way
  entry: number[]
  pass: readonly number[]
  /** A pass with its share of the entry. */
  rounds: number[]
}

const TAKES_PLAIN_DATA = new Set(['union-dispatch', 'switch', 'table', 'per-kind'])

/** The cells that time one pass of a way. */
export const passCells = (run: Run, way: Way): Cell[] =>
  nearest(usualCells(run, way.workload), 'kinds', way.kinds ?? 16)

/** The contenders of some roles that have a time in a cell, and failed nowhere. */
export function entrants({ results, failures }: Run, cell: Cell, ...roles: Contender['role'][]): Contender[] {
  return results.contenders.filter(({ id, role }) => roles.includes(role) && !failures.has(id) && samplesOf(cell, id))
}

/** The offers of packages and of hand-written code. None rests on only some of its costs. */
export function offersIn(run: Run, way: Way, cell: Cell, passes: number): Offer[] {
  const role = way.id === 'match' ? 'compiled' : way.id === 'packed' ? 'packed' : 'strategy'
  return entrants(run, cell, role, 'hand-written').flatMap((contender) => {
    const pass = withoutStraggler(samplesOf(cell, contender.id)!)
    const isPackage = contender.strategy !== undefined
    let entry = pass.map(() => 0)
    for (const step of way.cumulative && isPackage ? way.steps.slice(-1) : way.steps) {
      if (step.converts && TAKES_PLAIN_DATA.has(packageOf(contender))) continue
      const cost = costOf(run, step, cell, contender, pass)
      if (cost) entry = roundByRound(entry, cost, (sum, more) => sum + more)
      // Hand-written code has no collection to build, but it cannot skip a conversion.
      else if (isPackage || step.converts) return []
    }
    return { contender, way, entry, pass, rounds: roundByRound(entry, pass, (once, each) => each + once / passes) }
  })
}

function costOf(run: Run, step: Step, like: Cell, contender: Contender, pass: readonly number[]) {
  const cell = step.workloads.map((workload) => stepCell(run, workload, like)).find(Boolean)
  // A value is converted in the same way, whichever collection it then goes into.
  const samples = samplesOf(cell, step.converts ? packageOf(contender) : contender.id)
  if (!samples) return undefined
  const cost = withoutStraggler(samples)
  return step.includesPass ? roundByRound(cost, pass, (whole, part) => Math.max(0, whole - part)) : cost
}

/** The cell that prices a step for the same members as `like`. A step is timed cold, so no other size will do. */
function stepCell(run: Run, workload: string, like: Cell): Cell | undefined {
  const alike = cellsOf(run, workload).filter(
    ({ order, numbers, variant, members }) =>
      order === like.order &&
      numbers === like.numbers &&
      variant === like.variant &&
      (members === like.members || order === 'natural'),
  )
  return nearest(alike, 'kinds', like.kinds)[0]
}

/** Cells may differ in their number of rounds, and only those that both have are paired. */
function roundByRound(left: readonly number[], right: readonly number[], join: (a: number, b: number) => number) {
  return left.slice(0, right.length).map((value, round) => join(value, right[round]!))
}

/**
 * From how many passes one offer costs less than another. Where their passes were not shown to differ, it is `free`
 * if its entry is no dearer, and otherwise `never` after a tie, or else `unknown`.
 */
export function breakEven(offer: Offer, other: Offer): number | 'free' | 'never' | 'unknown' {
  const typical = (samples: readonly number[]) => estimate(samples).value
  const extra = typical(offer.entry) - typical(other.entry)
  const { verdict, value } = compareRounds(offer.pass, other.pass)
  if (verdict === 'faster') return Math.max(1, Math.ceil(extra / ((1 - value) * typical(other.pass))))
  if (verdict !== 'slower' && extra <= 0) return 'free'
  return verdict === 'inconclusive' ? 'unknown' : 'never'
}
