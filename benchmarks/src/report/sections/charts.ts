import { timeOf, type Cell, type Contender, type Workload } from '../../results/index.ts'
import type { LineChart } from '../document.ts'
import { nearest, usualCells, type Run } from '../run.ts'

const DRAWN: Contender['role'][] = ['strategy', 'compiled', 'packed', 'limit']

/** A workload's cost against the number of kinds and against size, where more than one of either was measured. */
export function chartsOf(run: Run, workload: Workload): LineChart[] {
  const contenders = run.results.contenders.filter(({ id }) => !run.failures.has(id))
  const drawn = contenders.filter(({ id, role }) => DRAWN.includes(role) || id === workload.baseline)

  const chart = (x: 'kinds' | 'members', cells: Cell[]): LineChart[] => {
    const pointsOf = (id: string) =>
      cells.flatMap((cell): [number, number][] => {
        const time = timeOf(cell, id)?.value
        return time ? [[cell[x], time]] : []
      })
    const series = drawn.map(({ id }) => ({ name: id, points: pointsOf(id) })).filter(({ points }) => points.length > 1)
    const times = series.flatMap(({ points }) => points.map(([, time]) => time))
    const logarithmic = Math.max(...times) > 30 * Math.min(...times)
    const yLabel = `ns per ${workload.unit}${logarithmic ? ', log scale' : ''}`
    const title = `${workload.title}: cost against ${x}`
    return series.length > 0 ? [{ type: 'lines', title, xLabel: x, yLabel, logarithmic, series }] : []
  }
  const cells = usualCells(run, workload.id)
  return [...chart('kinds', nearest(cells, 'members', 100_000)), ...chart('members', nearest(cells, 'kinds', 16))]
}
