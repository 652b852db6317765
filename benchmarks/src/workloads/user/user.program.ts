import type { Define, Value, Way } from '../../contenders/subject.ts'
import { promote } from '../../worker/collector.ts'
import type { Trial } from '../../worker/protocol.ts'
import { digest, exportsOf, inspect, type Inspection, type Operation } from './inspect.ts'

/** What is timed. Each of the last three is timed once, and includes the one before. */
export type Stage = 'pass' | 'convert' | 'collect' | 'first-pass'

interface Parts<Held, Result> {
  objects: readonly object[]
  convert(this: void, object: object): Value
  hold(values: Value[]): Held
  run(held: Held): Result
  others?(held: Held): (() => unknown)[]
  checksum(result: Result): number
}

function trialOf<Held, Result>(stage: Stage, parts: Parts<Held, Result>): Trial {
  function converted() {
    const values = parts.objects.map((object) => parts.convert(object))
    promote(values.length)
    return values
  }
  const collected = () => parts.hold(converted())
  const ofResult = (result: Result) => parts.checksum(result)
  const ofHeld = (held: Held) => ofResult(parts.run(held))
  if (stage === 'convert') return { pass: converted, checksum: (values: Value[]) => ofHeld(parts.hold(values)) }
  if (stage === 'collect') return { pass: collected, checksum: ofHeld }
  if (stage === 'first-pass') return { pass: () => parts.run(collected()), checksum: ofResult }
  const held = collected()
  return { pass: () => parts.run(held), others: parts.others?.(held), checksum: ofResult }
}

/** A user's objects, with stand-in handlers. */
export function onFile(objects: object[], { stage, define }: { stage: Stage; define: Define }): Trial {
  const { from, hold, passes } = define()
  const others = (held: object) => passes.map((pass) => () => pass(held))
  return trialOf(stage, { objects, convert: from, hold, run: passes[0]!, others, checksum: (total) => total })
}

interface View {
  grouped(): View
  sum(operation: Operation, ...further: unknown[]): number
  map(operation: Operation, ...further: unknown[]): unknown[]
}

/** A user's module, and a contender's part in running it. */
export interface ModuleCode {
  module: object
  /** Absent for the user's hand-written code. */
  library?: { collection(family: object, values: Value[]): View }
  /** For each operation, a loop of its own over an array. */
  loops(operations: readonly Operation[], further: readonly unknown[]): ((values: Value[]) => unknown)[]
}

export function inspectModule(_: null, { module, library }: Omit<ModuleCode, 'loops'>): Promise<Inspection> {
  return inspect(exportsOf(module), library!)
}

/** A user's own operations on their own data. Numbers are summed, and other results collected, so that all are used. */
export async function onModule(
  { stage, way, numeric }: { stage: Stage; way: Way; numeric: boolean[] },
  { module, library, loops }: ModuleCode,
): Promise<Trial> {
  const workload = exportsOf(module)
  const { further = [] } = workload
  const defined = library && workload.define(library)
  const operations = defined?.operations ?? workload.handWritten!
  const objects = (await workload.data()) as object[]
  const convert = (object: object) =>
    (!defined ? object : defined.convert ? defined.convert(object) : defined.family.from(object)) as Value
  // A sum of fractions depends on its order, so the checksum comes from each result, in a pass of its own.
  const checksumOf = (results: (operation: Operation) => unknown[]) =>
    digest(operations.map((operation) => digest(results(operation))))

  if (!defined || way === 'loop') {
    const own = loops(operations, further)
    return trialOf(stage, {
      objects,
      convert,
      hold: (values) => values,
      run: (values) => ({ values, results: own.map((loop) => loop(values)) }),
      checksum: ({ values }) => checksumOf((operation) => values.map((value) => operation(value, ...further))),
    })
  }
  return trialOf(stage, {
    objects,
    convert,
    hold(values) {
      const members = library.collection(defined.family, values)
      return way === 'grouped' ? members.grouped() : members
    },
    run: (view) => ({
      view,
      results: operations.map((operation, index) => view[numeric[index] ? 'sum' : 'map'](operation, ...further)),
    }),
    checksum: ({ view }) => checksumOf((operation) => view.map(operation, ...further)),
  })
}
