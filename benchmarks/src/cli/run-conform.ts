import { STRATEGIES } from '../contenders/index.ts'
import { InputError } from '../input/index.ts'
import { builtModule } from '../locations.ts'
import { runSuite, summarise } from '../measures/conformance.ts'
import { allFinished } from '../runner/progress.ts'
import { withWorkspace } from './interruption.ts'
import { conformanceLines } from './summary.ts'
import { locateModule } from './user-module.ts'

/** Runs `polykind conform` and returns its exit status. */
export function conform(given: string | undefined): Promise<number> {
  return withWorkspace(async (workspace) => {
    const modules =
      given === undefined
        ? STRATEGIES.map((name) => builtModule(`strategies/${name}`))
        : [await locateModule(given, workspace)]
    const replies = await allFinished(
      modules.map((module, index) => runSuite(String(index), module, process.execPath, workspace)),
    )
    const verdicts = replies.map((reply, index) => {
      if (reply.error === undefined) return summarise(reply.value)
      throw new InputError(`cannot run the suite on ${given ?? STRATEGIES[index]}: ${reply.error}`)
    })
    console.log(verdicts.flatMap(conformanceLines).join('\n'))
    return verdicts.every(({ passed }) => passed) ? 0 : 1
  })
}
