import { pathToFileURL } from 'node:url'
import { InputError } from '../input/input-error.ts'
import type { Workspace } from '../runner/workspace.ts'

/** A strategy is a library, which loads in a moment. The rest is room for a busy machine. */
const LOADING_SECONDS = 20

const STALLED = 'polykind: loading stalled'
const EXITED = 'polykind: loading exited'

/**
 * Imports a module in a process of its own, and refuses one that never finishes loading. An error that the module
 * throws is left for its real use to report.
 */
export async function requireSettles(module: string, given: string, workspace: Workspace, seconds = LOADING_SECONDS) {
  // The module is imported by another, so that an export named `then` is not awaited.
  const importer = pathToFileURL(workspace.write('load.mjs', `import ${JSON.stringify(module)}`)).href
  const watch = workspace.write(
    'load-check.mjs',
    `import { writeSync } from 'node:fs'
const say = (text) => writeSync(1, '\\n' + text + '\\n')
const exited = () => say('${EXITED}')
process.once('beforeExit', () => say('${STALLED}')).once('exit', exited)
const settled = () => process.off('exit', exited).exit(0)
process.once('uncaughtException', settled)
import(${JSON.stringify(importer)}).then(settled, settled)
`,
  )
  const { fault, output } = await workspace.spawn(process.execPath, [watch], seconds)
  const problem = output.includes(STALLED)
    ? 'it never settles. A top-level await in it, or in a module that it imports, waits for a promise that nothing resolves'
    : output.includes(EXITED)
      ? 'it ends the process while it loads'
      : fault?.includes('did not finish') &&
        `it never settles. After ${seconds} s it was still loading: look for a top-level await or a loop that does not end`
  if (problem) throw new InputError(`cannot load ${given}: ${problem}.`)
}
