import type { Call } from '../call.ts'
import { meter } from '../copies.ts'
import type { FamilyCore, Representation } from '../family/core.ts'
import { allOf, type Specializer } from '../generate.ts'
import type { Definition, Signature } from './cases.ts'
import type { Dispatcher } from './dispatcher.ts'
import type { Target } from './target.ts'

/** Calls with more further arguments than this are interpreted, so that a variadic caller cannot pile up code. */
export const MAX_FURTHER = 8

/** What a call path is built from. */
export interface Plan<Form extends Representation = Representation>
  extends Pick<Dispatcher, 'split' | 'target' | 'resolution'>, Specializer {
  /** One for each dispatched argument. */
  readonly families: readonly FamilyCore<Form>[]
  /** Takes the raw arguments of any call that the path cannot finish, and does the right thing with them. */
  readonly miss: Call
  /** Functions to run when the operation or one of its families changes. The path must still answer after them, if only through `miss`. */
  readonly cleanUps: (() => void)[]
  /** Whether the operation has been called often enough for this path to take copies. */
  readonly isHot: boolean
}

/**
 * How a call finds its case: the second of the two things that a strategy owns. The function returned always gets
 * exactly `count` arguments: the dispatched ones, then the further ones.
 */
export type CallPath<Form extends Representation = Representation> = (plan: Plan<Form>, count: number) => Call

/** How many calls with `count` arguments, of which `dispatched` are dispatched, now earn an operation a hot path. */
export type Price = (count: number, dispatched: number) => number

/** All that a strategy says about calls. */
export interface Dispatching {
  readonly callPath: CallPath
  readonly price: Price
}

/** An operation between two changes. A pass holds on to one, and so keeps the cases it began with. */
export interface Build extends Plan {
  /** The call path for this many arguments. */
  link(count: number, isHot?: boolean): Call
  /** How many calls with this many arguments earn the hot path: none, once it has been built. */
  price(count: number): number
  /** Counts one call with this many arguments, and gives the path for it: the hot one, once that has been earned. */
  countCall(count: number): Call
  /** Runs the clean-ups, once the operation or one of its families has changed. No new path is built after that. */
  retire(): void
}

export function createBuild(
  definition: Definition,
  dispatcher: Dispatcher,
  { callPath, price }: Dispatching,
  miss: Call,
): Build {
  const { families, otherwise } = definition
  let isRetired = false
  const wrapsData = families.some(({ representation }) => representation.data)

  function target(kinds: Signature): Target | undefined {
    if (kinds.some((kind) => kind.isRetracted)) return undefined
    // A call that may be passed on to `otherwise` must keep its values, which only `miss` gets.
    const mayBePassedOn = () => dispatcher.resolution(kinds).candidates.every(({ receive }) => receive)
    return wrapsData && otherwise && mayBePassedOn() ? undefined : dispatcher.target(kinds)
  }

  const [coldPaths, hotPaths]: [Call[], Call[]] = [[], []]
  const cleanUps: Plan['cleanUps'] = []
  const planFor = (isHot: boolean): Plan =>
    Object.assign(allOf(families), { ...dispatcher, target, families, miss, cleanUps, isHot })
  const hasPath = (count: number) => count >= families.length && count <= families.length + MAX_FURTHER
  const meters: (() => boolean)[] = []
  const build: Build = Object.assign(planFor(false), {
    countCall: (count: number) =>
      hotPaths[count] ?? build.link(count, (meters[count] ??= meter(() => build.price(count)))()),
    retire() {
      isRetired = true
      for (const cleanUp of cleanUps) cleanUp()
    },
    price: (count: number) => (hotPaths[count] ? 0 : hasPath(count) ? price(count, families.length) : Infinity),
    link: (count: number, isHot = false) =>
      hotPaths[count] ??
      (hasPath(count) && !isRetired
        ? ((isHot ? hotPaths : coldPaths)[count] ??= callPath(planFor(isHot), count))
        : (coldPaths[count] ?? miss)),
  })
  return build
}
