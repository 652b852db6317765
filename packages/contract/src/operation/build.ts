import type { Call } from '../call.ts'
import { dataOf, type FamilyCore, type Representation } from '../family/core.ts'
import type { Specializer } from '../specializer.ts'
import type { Definition } from './definition.ts'
import type { Dispatcher } from './dispatcher.ts'
import type { Signature } from './signature.ts'
import type { Target } from './target.ts'

/** Calls with more further arguments than this are interpreted, so that a variadic caller cannot pile up paths. */
const MAX_FURTHER = 8

/** What a call path is built from. */
export interface Plan<Form extends Representation = Representation>
  extends Pick<Dispatcher, 'split' | 'target' | 'resolution'>, Specializer {
  /** One for each dispatched argument. */
  readonly families: readonly FamilyCore<Form>[]
  /** Takes the raw arguments of any call that the path cannot finish, and does the right thing with them. */
  readonly miss: Call
  /** Functions to run when the operation or one of its families changes. The path must still answer after them, if only through `miss`. */
  readonly cleanUps: (() => void)[]
  /** @deprecated Always `false`: a path is the same however often it is called. */
  readonly isHot: boolean
}

/**
 * How a call finds its case: the second of the two things that a strategy owns. The function returned always gets
 * exactly `count` arguments: the dispatched ones, then the further ones.
 */
export type CallPath<Form extends Representation = Representation> = (plan: Plan<Form>, count: number) => Call

/** An operation between two changes. A pass holds on to one, and so keeps the cases it began with. */
export interface Build extends Plan {
  /** The call path for this many arguments. */
  link(count: number): Call
  /** Runs the clean-ups, once the operation or one of its families has changed. No new path is built after that. */
  retire(): void
}

export function createBuild(definition: Definition, dispatcher: Dispatcher, callPath: CallPath): Build {
  const { families, otherwise, operation } = definition
  const wrapsData = families.some(({ representation }) => representation.data)
  const paths: Call[] = []
  let isRetired = false

  function target(kinds: Signature): Target | undefined {
    if (kinds.some((kind) => kind.isRetracted)) return undefined
    // A call that may be passed on to `otherwise` must keep its values, which only `miss` gets.
    const mayBePassedOn = () => dispatcher.resolution(kinds).candidates.every(({ receive }) => receive)
    return wrapsData && otherwise && mayBePassedOn() ? undefined : dispatcher.target(kinds)
  }

  function miss(...args: unknown[]): unknown {
    const own = families[0]!.representation.ownCase?.(args[0], operation!)
    return own ? own(dataOf(families[0]!, args[0]), ...args.slice(1)) : dispatcher.interpret(args)
  }

  const mayBuild = (count: number) => !isRetired && count >= families.length && count <= families.length + MAX_FURTHER

  const build: Build = {
    families,
    split: dispatcher.split,
    resolution: dispatcher.resolution,
    target,
    miss,
    cleanUps: [],
    isHot: false,
    get specialize() {
      return families.every((family) => family.specialize)
    },
    set specialize(value) {
      for (const family of families) family.specialize = value
    },
    link: (count) => paths[count] ?? (mayBuild(count) ? (paths[count] = callPath(build, count)) : miss),
    retire() {
      isRetired = true
      for (const cleanUp of build.cleanUps) cleanUp()
    },
  }
  return build
}
