import type { ConformanceResult } from '@polykind/conformance'
import { STRATEGIES } from '../contenders/index.ts'
import { InputError } from '../input/index.ts'
import { strategyModule } from '../locations.ts'
import { ONE_PATH, runSuite, summarise } from '../measures/conformance.ts'
import { allFinished } from '../runner/progress.ts'
import { withWorkspace } from './interruption.ts'
import { requireSettles } from './load-check.ts'
import { conformanceLines } from './summary.ts'
import { locateModule } from './user-module.ts'

/** A strategy conforms without the additions, so the verdict alone would not tell what was never checked. */
function resultLines(result: ConformanceResult): string[] {
  const { unclaimed } = result
  const note = `  Additions that it does not claim in strategy.additions, and so were not checked: ${unclaimed.join(', ')}`
  return [...conformanceLines(summarise(result)), ...(unclaimed.length > 0 ? [note] : [])]
}

/** Runs `polykind conform` and returns its exit status. */
export function conform(given: string | undefined): Promise<number> {
  return withWorkspace(async (workspace) => {
    const modules = given === undefined ? STRATEGIES.map(strategyModule) : [await locateModule(given, workspace)]
    if (given !== undefined) await requireSettles(modules[0]!, given, workspace)
    const replies = await allFinished(
      modules.map((module, index) =>
        runSuite(String(index), module, process.execPath, workspace, given === undefined ? ONE_PATH : {}),
      ),
    )
    const results = replies.map((reply, index) => {
      if (reply.error === undefined) return reply.value
      throw new InputError(`cannot run the suite on ${given ?? STRATEGIES[index]}: ${reply.error}`)
    })
    console.log(results.flatMap(resultLines).join('\n'))
    return results.every(({ passed }) => passed) ? 0 : 1
  })
}
