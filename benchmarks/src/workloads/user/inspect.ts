// The part of `--workload` that runs in a worker: it checks the user's module and reduces its results to a checksum.

export type Operation = (value: unknown, ...further: unknown[]) => unknown

interface Defined {
  family: { from(data: unknown): unknown; kindOf(value: unknown): string; toPlain(value: unknown): object }
  operations: Operation[]
  convert?(data: unknown): unknown
}

/** The exports of a workload module. benchmarks/workload-template.mjs documents them. */
interface WorkloadModule {
  data(): unknown[] | Promise<unknown[]>
  define(strategy: object): Defined
  handWritten?: Operation[]
  further?: unknown[]
}

/** What the runner must know to write the timed programs. */
export interface Inspection {
  tag: string
  kinds: { name: string; count: number }[]
  /** For each operation, whether every result is a number, and so can be summed. */
  numeric: boolean[]
  handWritten: boolean
  /** How many further arguments each call gets. */
  further: number
}

const areFunctions = (list: unknown): boolean =>
  Array.isArray(list) && list.length > 0 && list.every((each) => typeof each === 'function')

/** The exports of a module, or of its default export, which is where CommonJS puts them. */
export function exportsOf(module: Partial<WorkloadModule> & { default?: WorkloadModule }): WorkloadModule {
  const found = 'define' in module ? module : (module.default ?? module)
  for (const name of ['data', 'define'] as const) {
    if (typeof found[name] !== 'function') throw new TypeError(`it must export a function called "${name}"`)
  }
  return found as WorkloadModule
}

/** Runs a workload once, so that a mistake in it is reported as such and not as a strategy's failure. */
export async function inspect(workload: WorkloadModule, strategy: object): Promise<Inspection> {
  const { handWritten, further = [] } = workload
  const objects = await workload.data()
  if (!Array.isArray(objects) || objects.length === 0)
    throw new TypeError('data() must return an array of tagged objects, with at least one')
  if (!Array.isArray(further)) throw new TypeError('"further" must be an array of arguments')
  const defined: Partial<Defined> = workload.define(strategy) ?? {}
  const { family, operations = [] } = defined
  if (typeof family?.from !== 'function' || !areFunctions(operations)) {
    throw new TypeError('define() must return { family, operations }, with at least one operation in an array')
  }
  if (handWritten !== undefined && (!areFunctions(handWritten) || handWritten.length !== operations.length)) {
    throw new TypeError('"handWritten" must be an array with one function for each operation')
  }

  for (const operation of handWritten ?? []) for (const object of objects) operation(object, ...further)
  const values = objects.map((object) => (defined.convert ? defined.convert(object) : family.from(object)))
  const resultsOf = (operation: Operation) => values.map((value) => operation(value, ...further))
  const unsteady = operations.findIndex((operation) => digest(resultsOf(operation)) !== digest(resultsOf(operation)))
  if (unsteady >= 0) {
    throw new TypeError(`operation ${unsteady + 1} gives other results on a second pass, so they cannot be compared`)
  }
  const counts = new Map<string, number>()
  for (const name of values.map((value) => family.kindOf(value))) counts.set(name, (counts.get(name) ?? 0) + 1)
  return {
    tag: tagField(family, values[0]),
    kinds: [...counts].map(([name, count]) => ({ name, count })).sort((a, b) => b.count - a.count),
    numeric: operations.map((operation) => resultsOf(operation).every((result) => typeof result === 'number')),
    handWritten: handWritten !== undefined,
    further: further.length,
  }
}

/** The contract does not expose the tag's field, but it is the one field without which data is no value. */
function tagField(family: Defined['family'], value: unknown): string {
  const plain = family.toPlain(value)
  const isNeeded = (field: string) => {
    try {
      family.from({ ...plain, [field]: undefined })
      return false
    } catch (error) {
      return (error as { code?: string }).code === 'UNKNOWN_KIND'
    }
  }
  return Object.keys(plain).find(isNeeded) ?? 'kind'
}

/** Equal results give equal text, in whatever order their fields were written. */
function canonical(_: string, value: unknown): unknown {
  if (typeof value === 'bigint') return String(value)
  if (value instanceof Map || value instanceof Set) return [...value]
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
}

/** A checksum of results that ignores their order, since a grouped pass has another. */
export function digest(results: readonly unknown[]): number {
  let total = 0
  for (const result of results) {
    const text = typeof result === 'object' ? JSON.stringify(result, canonical) : String(result)
    let hash = 0x811c9dc5
    for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193)
    total = (total + hash) >>> 0
  }
  return total
}
