import { timeOf, type Cell, type Estimate, type Results, type Workload } from '../../results/index.ts'
import { cellsOf, rank, verdictOf, type Run } from '../comparison.ts'
import { paragraph, type Block, type Section, type Table } from '../document.ts'
import { cellLabel } from '../wording.ts'
import { perEngine } from './per-engine.ts'
import { ratioCell } from './ratio-cell.ts'

export const LOSSES = 'Where the packages lose'

const SHOWN = 8

interface Loss {
  workload: Workload
  cell: Cell
  baseline: Estimate
  /** Whether even the fastest package loses. */
  everyPackage: boolean
  /** The fastest package's time over the baseline's. */
  least: number
}

/** The cells in which hand-written code beats a package by more than the noise, the clearest losses first. */
export function lossesOf(run: Run): { losses: Loss[]; compared: number } {
  const compared = run.results.workloads.flatMap((workload) =>
    cellsOf(run, workload.id).flatMap((cell) => {
      const baseline = workload.baseline === undefined ? undefined : timeOf(cell, workload.baseline)
      const standing = rank(run, ({ id }) => timeOf(cell, id))
      if (!baseline || !standing) return []
      const lost = [...standing.leaders, ...standing.others].map(
        ({ time }) => verdictOf(run, time, baseline) === 'slower',
      )
      const least = standing.fastest.time.value / baseline.value
      return [{ workload, cell, baseline, least, everyPackage: lost.every(Boolean), any: lost.some(Boolean) }]
    }),
  )
  const losses = compared
    .filter(({ any }) => any)
    .sort((left, right) => Number(right.everyPackage) - Number(left.everyPackage) || right.least - left.least)
  return { losses, compared: compared.length }
}

export function losses(results: Results): Section {
  return { title: LOSSES, blocks: perEngine(results, lossBlocks) }
}

function lossBlocks(run: Run): Block[] {
  const { losses: all, compared } = lossesOf(run)
  if (all.length === 0) return compared > 0 ? [paragraph('In this run no package lost to hand-written code.')] : []
  const table = (caption: string, some: Loss[]): Table => ({
    type: 'table',
    caption,
    head: ['Workload', ...run.ranked.map(({ id }) => id)],
    rows: some.map(({ workload, cell, baseline }) => [
      { text: workload.title, detail: cellLabel(cell) },
      ...run.ranked.map(({ id }) => ratioCell(run, timeOf(cell, id), baseline)),
    ]),
    figures: true,
  })
  // Every cell in which all the packages lose stays in view, however many there are.
  const shown = Math.max(SHOWN, all.filter(({ everyPackage }) => everyPackage).length)
  const rest = all.slice(shown)
  const blocks: Block[] = [
    table("Time as a ratio to the workload's reference, the clearest losses first", all.slice(0, shown)),
  ]
  const summary = `${rest.length} more in which only some packages lose`
  return rest.length > 0 ? [...blocks, { type: 'folded', summary, blocks: [table('Further losses', rest)] }] : blocks
}
