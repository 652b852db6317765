import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { conformanceLines } from '../../src/cli/summary.ts'
import { conformanceSteps } from '../../src/measures/conformance.ts'
import { Workspace } from '../../src/runner/workspace.ts'

/** What `compare` prints of a strategy with this source, when the suite has so many seconds. */
async function printed(source, seconds) {
  const workspace = new (class extends Workspace {
    spawn(command, args) {
      return super.spawn(command, args, seconds)
    }
  })(new AbortController().signal)
  onTestFinished(() => workspace.dispose())
  const module = pathToFileURL(workspace.write('mine.mjs', source)).href
  const results = { conformance: [] }
  await conformanceSteps([{ id: 'mine', module }], process.execPath, workspace, results)[0].run()
  expect(results.conformance).toMatchObject([{ strategy: 'mine', passed: false }])
  return conformanceLines(results.conformance[0]).join('\n')
}

test('a suite that runs out of time says so', { timeout: 120_000 }, async () => {
  const text = await printed('export function family() {}\nexport function kind() { for (;;); }', 1)
  expect(text).toContain('The suite ends within its time limit.')
  expect(text).toContain('the suite timed out: it did not finish in 1 s. Either the machine is too busy')
})

test('a suite that crashes is not said to have timed out', { timeout: 120_000 }, async () => {
  const text = await printed('export function family() {}\nexport function kind() { process.exit(3) }', 100)
  expect(text).toMatch(/The suite runs to its end\.\n +actual: +it exited with status 3$/)
})
