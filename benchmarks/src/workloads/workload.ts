// What a folder of workloads gives the harness.
import type { Code } from '../contenders/code.ts'
import type { Entrant } from '../contenders/entrant.ts'
import { quote } from '../contenders/style.ts'
import { builtModule } from '../locations.ts'
import type { Cell, Quantity, Workload } from '../results/format.ts'
import type { Schedule } from '../worker/protocol.ts'

export type Setting = Omit<Cell, 'engine' | 'workload' | 'measurements'>

/** A module that calls one function of a `*.program.ts` file, and the JSON that it passes. */
export interface Entry {
  source: string
  input: unknown
}

/** What one contender runs for one cell. Cells that need the very same program share its samples. */
export interface Program extends Entry, Schedule {
  /** The checksum, worked out with no contender's code. Without it, contenders are held to each other's. */
  expected?: () => number
  /** Set when a slow contender is timed on fewer members than the cell has. */
  timedMembers?: number
  /** Lifts the ban on generated code, whoever the contender is. */
  generatesCode?: boolean
}

export interface WorkloadDefinition extends Workload {
  /** An export that not every release has, such as `tree`. One that lacks it is left out. */
  needs?: string
  program(setting: Setting, entrant: Entrant): Program
}

/** A cell to measure. */
export interface PlannedCell extends Setting {
  workload: WorkloadDefinition
  contenders: readonly string[]
}

/** The runs, each of which holds the cells of those before it. Those of `named` are measured only through `--only`. */
export const TIERS = ['quick', 'default', 'check', 'full', 'named'] as const
export type Tier = (typeof TIERS)[number]

/** A figure that is no time. Its program returns a number, on Node or Bun, and may use `liveBytes`. */
export interface QuantityDefinition extends Pick<Quantity, 'id' | 'title' | 'unit'> {
  tier: Tier
  contenders: readonly string[]
  entry(entrant: Entrant): Entry
}

/** A program whose size is measured, bundled for browsers. */
export interface BundleDefinition {
  id: string
  contenders: readonly string[]
  /** The whole program. It imports a library from `entrant.module`. */
  source(entrant: Entrant): string
}

/** One folder's part of the benchmark. */
export interface Suite {
  workloads: readonly WorkloadDefinition[]
  /** The cells that each tier adds. Entries for the same cell are joined. */
  cells: Partial<Record<Tier, () => PlannedCell[]>>
  /** Contenders that only this suite uses. */
  contenders?(): Entrant[]
  quantities?: readonly QuantityDefinition[]
  bundles?: readonly BundleDefinition[]
  /** Where its data is from, for the notes of a run that measured it. */
  credit?(): string | string[]
}

type Start = (input: never, code: never) => unknown

/**
 * Names the file `workloads/NAME.program.ts`, whose exports have the type `Programs`. The function that it returns makes
 * the entry that calls one of them with an input and a contender's code, and the compiler checks both.
 */
export function programsIn<Programs extends Record<keyof Programs, Start>>(name: string) {
  return <Name extends keyof Programs & string>(
    exported: Name,
    input: Parameters<Programs[Name]>[0],
    code: Code<Parameters<Programs[Name]>[1]>,
  ): Entry => ({
    input,
    source: `// ${code.label}
import { ${exported} as start } from ${quote(builtModule(`programs/${name}`))}
${code.declarations}
export default (input) => start(input, ${code.expression})
`,
  })
}

/** The setting of a synthetic cell, where nothing else is said. */
export const USUAL = {
  kinds: 16,
  members: 100_000,
  order: 'shuffled',
  numbers: 'fractional',
  variant: '2-fields',
} as const satisfies Setting

export const MILLION = 1_000_000
/** The sizes of family for which a target holds, unless it names one. */
export const TARGET_KINDS = [4, 16]

type Variation = { [Key in keyof Setting]?: readonly Setting[Key][] }

/** A synthetic cell for each workload and each combination of the values given. */
export function cells(
  workloads: readonly WorkloadDefinition[],
  contenders: readonly string[],
  variation: Variation = {},
): PlannedCell[] {
  return Object.entries(variation).reduce(
    (planned, [key, values]) => planned.flatMap((cell) => values.map((value) => ({ ...cell, [key]: value }))),
    workloads.map((workload): PlannedCell => ({ workload, contenders, ...USUAL })),
  )
}

/** A cell for each workload, over real data in its own order. */
export function realCells(
  workloads: readonly WorkloadDefinition[],
  contenders: readonly string[],
  size: Pick<Setting, 'kinds' | 'members'>,
): PlannedCell[] {
  return workloads.map((workload) => ({ workload, contenders, ...size, order: 'natural' }))
}

/** How many operations every program defines and runs. The first is the one timed. */
export const OPERATIONS_ALIVE = 5

export const operationNames = (count = OPERATIONS_ALIVE) => Array.from({ length: count }, (_, index) => `op${index}`)

/** Remembers a costly result, such as a checksum that many contenders are held to. */
export function memoize<Key extends unknown[], Result>(compute: (...key: Key) => Result): (...key: Key) => Result {
  const known = new Map<string, Result>()
  return (...key) => {
    const text = JSON.stringify(key)
    if (!known.has(text)) known.set(text, compute(...key))
    return known.get(text)!
  }
}
