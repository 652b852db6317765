import type { Results } from '../../results/index.ts'
import { advise } from '../advice/advise.ts'
import { caveats, failureNotices } from '../advice/caveats.ts'
import { basisOf, headlineOf } from '../advice/explain.ts'
import { paragraph, type Block } from '../document.ts'
import { runsOf } from '../run.ts'

/** Which package to install, and what a reader must know before believing it. */
export function opening(results: Results): Block[] {
  const [run] = runsOf(results)
  const advice = advise(run)
  return [
    ...failureNotices(results).map((notice): Block => ({
      type: 'warning',
      text: [{ strong: 'Failed.' }, ` ${notice}`],
    })),
    { type: 'lead', text: headlineOf(run, advice) },
    paragraph(basisOf(advice)),
    ...caveats(results).map((text): Block => ({ type: 'warning', text })),
  ]
}
