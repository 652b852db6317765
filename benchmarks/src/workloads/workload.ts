import type { Entrant } from '../contenders/index.ts'
import { lines, quote, type Model } from '../contenders/style.ts'
import { builtModule } from '../locations.ts'
import type { Cell, Workload } from '../results/index.ts'
import type { Timing } from '../worker/protocol.ts'

export type Setting = Pick<Cell, 'kinds' | 'members' | 'order'>

/** One contender's program for one cell. */
export interface Program {
  /** A module whose default export is a `Trial`. Cells that need the very same source share its processes. */
  source: string
  /** How many of the workload's units one pass does. */
  units: number
  timing: Timing
  /** The checksum, worked out with no contender's code. Without it, contenders are held to each other's. */
  expected?: () => number
  timedMembers?: number
}

export interface WorkloadDefinition extends Workload {
  program(setting: Setting, entrant: Entrant): Program
}

/** A cell to measure. */
export interface PlannedCell extends Setting {
  workload: WorkloadDefinition
  contenders: readonly string[]
}

/** The setting with at most `members` members, if the entrant is slow on a table of that many `cases`. */
export function shrinkIfSlow(setting: Setting, entrant: Entrant, cases: number, members: number): Setting {
  return cases >= (entrant.slowFrom ?? Infinity) ? { ...setting, members: Math.min(setting.members, members) } : setting
}

/** How many operations every program defines and runs. The first is the one timed. */
export const OPERATIONS_ALIVE = 5

export const operationNames = Array.from({ length: OPERATIONS_ALIVE }, (_, index) => `op${index}`)

export function importBuilt(names: string, entry: string): string {
  return `import { ${names} } from ${quote(builtModule(entry))}`
}

/** The start of a program: the contender's name, its imports, and the model in its style. */
export function preamble(entrant: Entrant, model: Model): string {
  return `// ${entrant.label}\n${entrant.style.imports}\n${entrant.style.declare(model)}\n`
}

/** The end of a program that has a function `NAMEPass` for each operation. The untimed ones run over `few`. */
export function exportPasses(more = ''): string {
  return `
export default {
  pass: () => op0Pass(all),
  others: [
${lines(operationNames, (name) => `    () => ${name}Pass(few),`)}
  ],
  ${more}
}
`
}

/** Remembers a costly result, such as a checksum that many contenders are held to. */
export function memoize<Key extends unknown[], Result>(compute: (...key: Key) => Result): (...key: Key) => Result {
  const known = new Map<string, Result>()
  return (...key) => {
    const text = JSON.stringify(key)
    if (!known.has(text)) known.set(text, compute(...key))
    return known.get(text)!
  }
}
