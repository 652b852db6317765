import { grouped, shortened } from '../../input/printable.ts'
import { failuresOf, noiseOf, type Results } from '../../results/index.ts'
import { engineLabel } from '../wording.ts'

const HIGH_NOISE = 0.2

/** A sentence for each contender that failed. A strategy's other paths fail with it, and are not repeated. */
export function failureNotices(results: Results): string[] {
  const failures = failuresOf(results)
  return results.contenders.flatMap(({ id, role }) => {
    const reason = failures.get(id)
    if (reason === undefined || role === 'portable' || role === 'open') return []
    const [firstLine = ''] = (reason.startsWith(`${id} `) ? reason.slice(id.length + 1) : reason).split('\n')
    return [`${id} is not ranked: ${shortened(firstLine, 200)}`]
  })
}

/** What a reader must know before acting on the advice. */
export function caveats(results: Results): string[] {
  const { userData, mode, only, cells } = results
  const lines: string[] = []
  if (userData?.source === 'file') {
    lines.push(
      'The handlers are stand-ins: the mix of kinds, their order and their shapes are yours, the work is not. ' +
        'Heavier handlers shrink every margin. To measure your own, run polykind compare --workload MODULE.',
    )
  }
  if (userData && userData.sampled < userData.total)
    lines.push(`A sample was measured: ${grouped(userData.sampled)} of the ${grouped(userData.total)} tagged objects.`)
  if (userData && !cells.some(({ measurements }) => measurements.some(({ contender }) => contender === 'switch')))
    lines.push('No hand-written code was measured, so this run cannot tell when converting pays off.')
  if (mode === 'quick')
    lines.push('This was a quick run, so small margins may not repeat. Run without --quick before you decide.')
  for (const engine of results.engines) {
    const noise = noiseOf(results, engine.id)
    if (noise < HIGH_NOISE) continue
    lines.push(
      `On ${engineLabel(engine)} the same code differed from itself by ${Math.round(100 * noise)}%, ` +
        'so every smaller difference counts as a tie. A quieter machine or more --rounds will tell more apart.',
    )
  }
  if (only) lines.push(`This run was limited to: ${only.join('; ')}.`)
  return lines
}
