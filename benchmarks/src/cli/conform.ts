import type { Command } from 'commander'
import { STRATEGIES } from '../contenders/index.ts'
import { InputError } from '../input/index.ts'
import { builtModule } from '../locations.ts'
import { runSuite, summarise } from '../measures/conformance.ts'
import type { Workspace } from '../runner/workspace.ts'
import { withWorkspace } from './interruption.ts'
import { conformanceLines } from './summary.ts'
import { locateModule } from './user-module.ts'

/** Prints a strategy's verdict and returns whether it passed. */
async function judge(name: string, module: string, workspace: Workspace): Promise<boolean> {
  const reply = await runSuite('subject', module, process.execPath, workspace)
  if (reply.error !== undefined) throw new InputError(`cannot run the suite on ${name}: ${reply.error}`)
  console.log(conformanceLines(summarise(reply.value)).join('\n'))
  return reply.value.passed
}

/** Adds `polykind conform`. */
export function registerConform(program: Command): void {
  program
    .command('conform')
    .description('run the conformance suite on the four packages, or on your own strategy')
    .argument('[module]', 'a JavaScript or TypeScript file, or the name of an installed package')
    .addHelpText(
      'after',
      '\nExit status: 0 when every rule holds; 1 when one is broken; 2 when the module is no strategy.',
    )
    .action((given: string | undefined) =>
      withWorkspace(async (workspace) => {
        const subjects: [name: string, module: string][] =
          given === undefined
            ? STRATEGIES.map((name) => [name, builtModule(`strategies/${name}`)])
            : [[given, await locateModule(given, workspace)]]
        for (const [name, module] of subjects) if (!(await judge(name, module, workspace))) process.exitCode = 1
      }),
    )
}
