import { grouped, shortened } from '../../input/printable.ts'
import { failuresOf, type Results } from '../../results/index.ts'

/** A sentence for each contender that failed. A strategy's other paths fail with it, and are not repeated. */
export function failureNotices(results: Results): string[] {
  const failures = failuresOf(results)
  return results.contenders.flatMap(({ id, role }) => {
    const reason = failures.get(id)
    if (reason === undefined || role === 'portable' || role === 'open') return []
    return [`${id} is not ranked: ${shortened(reason.split('\n')[0] ?? '', 200)}`]
  })
}

/** What a reader must know before acting on the advice. */
export function caveats({ userData, mode, only, cells }: Results): string[] {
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
  if (only) lines.push(`This run was limited to: ${only.join(', ')}.`)
  return lines
}
