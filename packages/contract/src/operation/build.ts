import type { FamilyCore, Representation } from '../family/core.ts'
import { allOf, type Call, type Specializer } from '../generate.ts'
import type { Definition } from './cases.ts'
import type { Dispatcher } from './dispatcher.ts'

/** Calls with more further arguments than this are interpreted, so that a variadic caller cannot pile up code. */
export const MAX_FURTHER = 8

/** What a call path is built from. */
export interface Plan<Form extends Representation = Representation>
  extends Pick<Dispatcher, 'split' | 'target'>, Specializer {
  /** One for each dispatched argument. */
  readonly families: readonly FamilyCore<Form>[]
  /** Takes the raw arguments of any call that the path cannot finish, and does the right thing with them. */
  readonly miss: Call
  /** Functions to run when the operation changes. The path must still answer after them, if only through `miss`. */
  readonly cleanUps: (() => void)[]
}

/**
 * How a call finds its case: the second of the two things that a strategy owns. The function returned always gets
 * exactly `count` arguments: the dispatched ones, then the further ones.
 */
export type CallPath<Form extends Representation = Representation> = (plan: Plan<Form>, count: number) => Call

/** An operation between two changes. A pass holds on to one, and so keeps the cases it began with. */
export interface Build extends Plan {
  /** The call path for this many arguments. */
  link(count: number, isHot?: boolean): Call
  /** Whether a family has gained kinds since this was built. */
  isOutgrown(): boolean
}

export function createBuild(definition: Definition, dispatcher: Dispatcher, callPath: CallPath, miss: Call): Build {
  const { families } = definition
  const countKinds = () => families.reduce((total, { kinds }) => total + kinds.length, 0)
  const kindCount = countKinds()
  const paths: Call[] = []
  const build: Build = Object.assign(allOf(families), {
    ...dispatcher,
    families,
    miss,
    cleanUps: [],
    isOutgrown: () => countKinds() > kindCount,
    link: (count: number) =>
      count < families.length || count > families.length + MAX_FURTHER
        ? miss
        : (paths[count] ??= callPath(build, count)),
  })
  return build
}
