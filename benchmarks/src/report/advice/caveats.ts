import { grouped, shortened } from '../../input/printable.ts'
import { failuresOf, LEAST_ROUNDS, samplesOf, type Results } from '../../results/index.ts'

/** A sentence for each contender that failed. A strategy's other uses fail with it, and are not repeated. */
export function failureNotices(results: Results): string[] {
  const failures = failuresOf(results)
  return results.contenders.flatMap(({ id, strategy = id }) => {
    const reason = failures.get(id)
    if (reason === undefined || strategy !== id) return []
    const [firstLine = ''] = (reason.startsWith(`${id} `) ? reason.slice(id.length + 1) : reason).split('\n')
    return [`${id} is not ranked: ${shortened(firstLine, 200)}`]
  })
}

/** The fewest and the most rounds that a measurement had. Undefined when nothing was timed. */
export function roundsOf({ cells }: Results): [fewest: number, most: number] | undefined {
  const counts = new Set(cells.flatMap(({ measurements }) => measurements.map(({ samples }) => samples.length)))
  counts.delete(0)
  return counts.size > 0 ? [Math.min(...counts), Math.max(...counts)] : undefined
}

/** What a reader must know before acting on the advice. */
export function caveats(results: Results): string[] {
  const { statistic, userData, only, cells } = results
  const [, mostRounds = LEAST_ROUNDS] = roundsOf(results) ?? []
  return [
    statistic === 'fastest-window' &&
      "These results are of format version 1. Its statistic is the median pass of each process's fastest window, " +
        'which leaves most garbage collection out. A new run reports the mean.',
    userData?.source === 'file' &&
      'The handlers are stand-ins: the mix of kinds, their order and their shapes are yours, the work is not. ' +
        'Heavier handlers shrink every margin. To measure your own, run polykind compare --workload MODULE.',
    userData &&
      userData.sampled < userData.total &&
      `A sample was measured: ${grouped(userData.sampled)} of the ${grouped(userData.total)} tagged objects.`,
    userData &&
      !cells.some((cell) => samplesOf(cell, 'switch')) &&
      'No hand-written code was measured, so this run cannot tell when converting pays off.',
    mostRounds < LEAST_ROUNDS &&
      'This run had too few rounds to show any but large differences. Run without --quick, or with more --rounds, before you decide.',
    only && `This run was limited to: ${only.join('; ')}.`,
  ].filter((line) => typeof line === 'string')
}
