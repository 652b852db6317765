import { failuresOf, timeOf, type Cell, type Contender, type Workload } from '../../results/index.ts'
import { cellsOf, usualCells, type Run } from '../comparison.ts'
import type { Chart } from '../document.ts'
import { kindsOf } from '../wording.ts'

/** A workload's cost against the number of kinds and against size. A workload with one cell gets bars instead. */
export function chartsOf(run: Run, workload: Workload): Chart[] {
  const failures = failuresOf(run.results)
  const contenders = run.results.contenders.filter(({ id }) => !failures.has(id))
  const main = contenders.filter(({ id, role }) => role === 'strategy' || role === 'limit' || id === workload.baseline)
  const peers = contenders.filter(({ role }) => role === 'peer')

  const chart = (title: string, x: 'kinds' | 'members', cells: Cell[], drawn: Contender[]): Chart[] => {
    const series = drawn
      .map(({ id }) => ({
        name: id,
        points: cells.flatMap((cell): [number, number][] => {
          const time = timeOf(cell, id)?.value
          return time ? [[cell[x], time]] : []
        }),
      }))
      .filter(({ points }) => points.length >= Math.min(2, cells.length))
    const times = series.flatMap(({ points }) => points.map(([, time]) => time))
    const logarithmic = cells.length > 1 && Math.max(...times) > 30 * Math.min(...times)
    const yLabel = `ns per ${workload.unit}${logarithmic ? ', log scale' : ''}`
    return series.length > 0
      ? [{ type: 'chart', title: `${workload.title}: ${title}`, xLabel: x, yLabel, logarithmic, series }]
      : []
  }

  const byKinds = usualCells(run, workload.id)
  if (byKinds.length === 0) return []
  const [bySize = []] = byKinds
    .map(({ kinds, order }) => cellsOf(run, workload.id).filter((cell) => cell.kinds === kinds && cell.order === order))
    .sort((left, right) => right.length - left.length || Number(right[0]?.kinds === 16) - Number(left[0]?.kinds === 16))
  const hasPeers = peers.some(({ id }) => byKinds.filter((cell) => timeOf(cell, id)).length > 1)
  // The peers work on plain data, as union-dispatch does, so that is the fair one to draw beside them.
  const plain = contenders.filter(({ id }) => id === 'union-dispatch' || id === workload.baseline)
  return [
    ...chart(byKinds.length > 1 ? 'cost against kinds' : 'cost', 'kinds', byKinds, main),
    ...(bySize[0] && bySize.length > 2
      ? chart(`cost against size, at ${kindsOf(bySize[0])}`, 'members', bySize, main)
      : []),
    ...(hasPeers ? chart('other libraries', 'kinds', byKinds, [...plain, ...peers]) : []),
  ]
}
