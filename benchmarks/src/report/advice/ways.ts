// What can be advised on: what a reader has, what they do with it, and the workloads that price each way to do that.
import type { Results } from '../../results/index.ts'
import { STARTS, WAY_NAMES, type StartId, type WayId } from '../../workloads/reader/problem.ts'

/** Passes over the same members that the advice assumes, unless `--passes` gives another number. */
export const DEFAULT_PASSES = 10

/** Something that is paid once for each member, before the passes. */
export interface Step {
  /** The first of these that the run has is used. */
  workloads: string[]
  /** Paid only by a contender that cannot take plain data. */
  converts?: boolean
  /** Whether the time ends with a first pass. */
  includesPass?: boolean
}

/** One way to run an operation over every member. */
export interface Way {
  id: WayId
  name: string
  /** The workload that times one pass. */
  workload: string
  steps: Step[]
  /** Whether a package's time for the last step includes the steps before it. */
  cumulative?: boolean
  /** Of several cells, the one nearest to this many kinds is used. By default 16. */
  kinds?: number
}

/** What a reader has. */
export interface Start {
  id: StartId
  title: string
  /** The contender that such a reader would write by hand. */
  byHand: string
  /** The one with the least to set up comes first. */
  ways: Way[]
}

/** What a reader does with it. */
export interface Use {
  id: string
  title: string
  /** Real data has the size that it has. */
  members: number
  /** Absent where the number that the whole report assumes holds. */
  passes?: number
  anyOrder?: boolean
}

const MANY = 100_000
/** So many that entry costs all but vanish, as in a game's loop. */
const ENDLESS = 1000

/** The use that names the package for a starting point. */
export const USUAL_USE: Use = { id: 'calls', title: 'A few passes, in order', members: MANY }

export const USES: Use[] = [
  { id: 'once', title: 'Reading it once', members: MANY, passes: 1, anyOrder: true },
  { id: 'small', title: 'A few passes over a short list', members: 1000, anyOrder: true },
  USUAL_USE,
  { id: 'grouped', title: 'A few passes, in any order', members: MANY, anyOrder: true },
  { id: 'hot-calls', title: 'A pass every frame, in order', members: MANY, passes: ENDLESS },
  { id: 'hot-grouped', title: 'A pass every frame, in any order', members: MANY, passes: ENDLESS, anyOrder: true },
]

export const keepsOrder = ({ id }: Way): boolean => id === 'match' || id === 'calls'

const way = (id: WayId, workload: string, ...steps: Step[]): Way => ({ id, name: WAY_NAMES[id], workload, steps })
const firstPass = (workload: string): Step => ({ workloads: [workload], includesPass: true })

const READERS = (Object.keys(STARTS) as StartId[]).map((id): Start => {
  const ways = STARTS[id].ways.map((each) => way(each, `${id}-${each}`, firstPass(`${id}-${each}-first`)))
  return { ...STARTS[id], id, ways }
})

/** Plain data, for a run that timed each step of entering apart. */
function stepByStep(title: string, [call, grouped, grouping]: [string, string, string], convert: Step): Start {
  const ways = [
    way('calls', call, convert),
    way('grouped', grouped, convert, firstPass(grouping)),
    { ...way('packed', grouped, convert, firstPass(grouping)), name: 'a packed pass' },
  ]
  return { ...STARTS.plain, id: 'plain', title, ways }
}

/** Version 1 measured converting as `from`. */
export const CONVERT: Step = { workloads: ['convert', 'from'], converts: true }
export const USER_CONVERT: Step = { workloads: ['user-from'], converts: true }

const SYNTHETIC = stepByStep(STARTS.plain.title, ['call', 'grouped', 'first-grouping'], CONVERT)
const OWN_DATA = stepByStep('Your data', ['user-call', 'user-grouped', 'user-first-grouping'], USER_CONVERT)

/** The starting points that a run can speak of. The first names the package to install if in doubt. */
export function startsOf({ userData, cells }: Results): Start[] {
  if (userData) return [{ ...OWN_DATA, ways: OWN_DATA.ways.map((each) => ({ ...each, cumulative: true })) }]
  const measured = READERS.filter(({ id }) => cells.some(({ workload }) => workload === `${id}-calls`))
  return measured.length > 0 ? measured : [SYNTHETIC]
}
