import { MAX_KINDS } from '../family/hierarchy.ts'
import { generate, type Call, type Ref } from '../generate.ts'
import { MAX_FURTHER, type Build } from '../operation/build.ts'
import { asFunction } from '../operation/cases.ts'
import { builds } from '../operation/operation.ts'
import { plainTarget, type Target } from '../operation/target.ts'
import type { Run } from './run.ts'

/** The operation or plain function that one pass applies, fixed as the pass begins. */
export class Callee {
  /** Takes values, then the further arguments. */
  readonly call: Call
  readonly further: readonly unknown[]
  private readonly build: Build | undefined

  constructor(op: unknown, members: number, further: readonly unknown[]) {
    const call = asFunction(op, "A pass's operation")
    this.build = builds.get(call)?.()
    this.call = this.build?.link(members + further.length) ?? call
    this.further = further
  }

  /**
   * What a tight loop over these runs' items calls: the handler for groups, and the strategy's own call path for
   * ordered runs. Without one, the members must be read and passed to `call` one by one.
   */
  targetFor(runs: readonly Run[]): Target | undefined {
    if (runs.some((run) => !run.items)) return undefined
    if (runs.every((run) => !run.kind)) return plainTarget(this.call)
    const families = this.build?.families
    const fits =
      families?.length === runs.length && runs.every((run, at) => run.kind && run.store.family === families[at])
    return fits ? this.build!.target(runs.map((run) => run.kind!)) : undefined
  }

  /** The generated loop for a sort of pass (0 to 7) over these runs, if the operation specialises. */
  loop(sort: number, runs: readonly Run[], write: (ref: Ref) => string): Call | undefined {
    const { build, further } = this
    if (!build || further.length > MAX_FURTHER) return undefined
    let key = further.length * 8 + sort
    for (let at = 0; at < 2; at++) key = key * (MAX_KINDS + 1) + (runs[at]?.kind?.id ?? 0)
    let loop = build.loops.get(key)
    if (!loop) build.loops.set(key, (loop = generate(build, write)))
    return loop
  }
}

/** Whether a run's items are data that is not the value itself, so that a loop must go to the slots for values. */
export const holdsBareData = ({ kind, store }: Run): boolean =>
  kind !== undefined && store.family.form.data !== undefined
