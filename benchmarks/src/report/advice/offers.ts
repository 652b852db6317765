// What each contender would cost a program: its entry, and then so many passes.
import {
  compareRounds,
  estimate,
  failuresOf,
  samplesOf,
  withoutStraggler,
  type Cell,
  type Contender,
} from '../../results/index.ts'
import { cellsOf, nearest, packageOf, usualCells, type Run } from '../run.ts'
import type { Step, Way } from './ways.ts'

/** How a program uses its data. */
export interface Usage {
  /** Passes over the same members, for each time that they are built. */
  passes: number
  /** Whether the data arrives as plain tagged objects. Otherwise the program makes its own values. */
  plain: boolean
}

/** A contender's costs, in nanoseconds per member and round by round. */
export interface Offer {
  contender: Contender
  entry: number[]
  pass: readonly number[]
  /** A pass with its share of the entry. */
  rounds: number[]
}

const TAKES_PLAIN_DATA = new Set(['union-dispatch', 'switch', 'table', 'per-kind'])

/** These workloads include making the objects, which a program with a switch pays as well. */
const BEYOND_THE_SWITCH = new Set(['make', 'build'])

export const needsConversion = (contender: Contender): boolean => !TAKES_PLAIN_DATA.has(packageOf(contender))

/** The cells that time one pass of a way, from the smallest up. */
export function passCells(run: Run, way: Way): Cell[] {
  const cells = nearest(usualCells(run, way.workload), 'kinds', way.kinds)
  return cells.filter((cell) => entrants(run, cell, way.role).length > 0).sort((a, b) => a.members - b.members)
}

/** The contenders of one role that have a time in a cell, and failed nowhere. */
export function entrants({ results }: Run, cell: Cell, role: Contender['role']): Contender[] {
  const failures = failuresOf(results)
  return results.contenders.filter((each) => each.role === role && !failures.has(each.id) && samplesOf(cell, each.id))
}

/** Undefined when something that the contender must pay was not measured: no offer rests on only some of its costs. */
export function offerOf(run: Run, way: Way, cell: Cell, contender: Contender, usage: Usage): Offer | undefined {
  const samples = samplesOf(cell, contender.id)
  if (!samples) return undefined
  const pass = withoutStraggler(samples)
  const isPackage = contender.strategy !== undefined
  let entry = pass.map(() => 0)
  for (const step of way.cumulative && isPackage ? way.steps.slice(-1) : way.steps) {
    if (step.only === (usage.plain ? 'made' : 'plain')) continue
    if (step.only === 'plain' && !needsConversion(contender)) continue
    const cost = costOf(run, step, cell, contender, pass)
    if (cost) entry = roundByRound(entry, cost, (sum, more) => sum + more)
    // Hand-written code has no collection to build, but it cannot skip a conversion.
    else if (isPackage || step.only === 'plain') return undefined
  }
  return { contender, entry, pass, rounds: roundByRound(entry, pass, (once, each) => each + once / usage.passes) }
}

function costOf(run: Run, step: Step, like: Cell, contender: Contender, pass: readonly number[]) {
  const cell = step.workloads.map((workload) => stepCell(run, step, workload, like)).find(Boolean)
  // A value is converted or made in the same way, whichever collection it then goes into.
  const samples = samplesOf(cell, step.only ? packageOf(contender) : contender.id)
  if (!cell || !samples) return undefined
  const paidAnyway = step.includesPass ? pass : BEYOND_THE_SWITCH.has(cell.workload) && samplesOf(cell, 'switch')
  const cost = withoutStraggler(samples)
  return paidAnyway ? roundByRound(cost, paidAnyway, (whole, part) => Math.max(0, whole - part)) : cost
}

/** The cell that prices a step for the same members as `like`. */
function stepCell(run: Run, step: Step, workload: string, like: Cell): Cell | undefined {
  const alike = cellsOf(run, workload).filter(
    ({ order, numbers, variant }) => order === like.order && numbers === like.numbers && variant === like.variant,
  )
  // The other steps are timed cold, where a member costs far more among few than among many.
  const anySize = step.only === 'made' || like.order === 'natural'
  const sized = anySize ? alike : alike.filter(({ members }) => members === like.members)
  return nearest(sized, 'kinds', like.kinds)[0]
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
