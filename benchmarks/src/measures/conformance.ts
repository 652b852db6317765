import type { ConformanceOptions, ConformanceResult } from '@polykind/conformance'
import type { Entrant } from '../contenders/index.ts'
import { quote } from '../contenders/style.ts'
import { builtModule } from '../locations.ts'
import type { Conformance, Results } from '../results/index.ts'
import type { Step } from '../runner/progress.ts'
import type { Workspace } from '../runner/workspace.ts'

const TIMED_OUT = 'the suite timed out'

/** Counts for each section and path, and only the failures in full. */
export function summarise({ strategy, passed, checks }: ConformanceResult): Conformance {
  const sections = new Map<string, Conformance['sections'][number]>()
  for (const check of checks) {
    const key = `${check.section} ${check.path}`
    const counts = sections.get(key) ?? { section: check.section, path: check.path, passed: 0, total: 0 }
    sections.set(key, { ...counts, passed: counts.passed + Number(check.passed), total: counts.total + 1 })
  }
  const failures = checks.filter((check) => !check.passed).map(({ passed: _passed, ...failure }) => failure)
  return { strategy, passed, sections: [...sections.values()], failures }
}

/** The four packages ignore `specialize`, so the suite's second path would only repeat the first. */
export const ONE_PATH: ConformanceOptions = { paths: ['portable'] }

/** Runs the suite on a strategy's module in a process of its own. It fails with `error` when the process does. */
export async function runSuite(
  name: string,
  module: string,
  engine: string,
  workspace: Workspace,
  options: ConformanceOptions = {},
) {
  const source = `import { conform } from ${quote(builtModule('conformance'))}
import * as module from ${quote(module)}
const strategy = 'family' in module ? module : Object(module.default)
export default () => {
  if (!('family' in strategy)) throw new TypeError('it is no strategy, since it does not export "family"')
  return conform(strategy, ${JSON.stringify(options)})
}
`
  const reply = await workspace.work<ConformanceResult>(engine, workspace.prepare(`conformance-${name}`, source))
  if (!reply.error?.startsWith('it did not finish')) return reply
  return {
    error: `${TIMED_OUT}: ${reply.error}. Either the machine is too busy, or the strategy never returns from a call`,
  }
}

export function conformanceSteps(
  entrants: readonly Entrant[],
  engine: string,
  workspace: Workspace,
  results: Results,
): Step[] {
  return entrants.map(({ id, module = '' }) => ({
    label: `conformance of ${id}`,
    cost: 5,
    async run() {
      const reply = await runSuite(id, module, engine, workspace, ONE_PATH)
      const crash = {
        section: 'The suite',
        rule: reply.error?.startsWith(TIMED_OUT)
          ? 'The suite ends within its time limit.'
          : 'The suite runs to its end.',
        path: 'specialised',
        passed: false,
      } as const
      const outcome =
        reply.error === undefined
          ? reply.value
          : { passed: false, checks: [{ ...crash, actual: reply.error }], unclaimed: [] }
      results.conformance.push(summarise({ ...outcome, strategy: id }))
    },
  }))
}
