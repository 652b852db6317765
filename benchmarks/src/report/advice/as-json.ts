import type { Results } from '../../results/index.ts'
import { packageOf, runsOf, type Run } from '../run.ts'
import { advise, againstBaseline } from './advise.ts'
import { caveats, failureNotices } from './caveats.ts'
import { handWrittenIsFastest } from './explain.ts'
import { breakEven } from './offers.ts'

/** What `polykind report --json` prints: the advice on the first engine, and then on each. */
export function adviceAsJson(results: Results) {
  const runs = runsOf(results)
  const warnings = [...failureNotices(results), ...caveats(results)]
  return { ...onEngine(runs[0]), statistic: results.statistic, warnings, engines: runs.map(onEngine) }
}

function onEngine(run: Run) {
  const { overall, situations, usage } = advise(run)
  const fallback = overall ? packageOf(overall.chosen.contender) : null
  return {
    default: fallback,
    decidedBy: overall?.reason ?? null,
    engine: run.engine,
    passes: usage.passes,
    situations: situations.map(({ id, title, answer }) => {
      if (!answer) return { id, title, install: fallback, decidedBy: 'unmeasured' }
      return {
        id,
        title,
        install: packageOf(answer.chosen.contender),
        decidedBy: answer.reason,
        passes: answer.usage.passes,
        againstSwitch: againstBaseline(answer) ?? null,
        breakEven: answer.baseline ? breakEven(answer.chosen, answer.baseline) : null,
        handWrittenIsFastest: handWrittenIsFastest(answer),
      }
    }),
  }
}
