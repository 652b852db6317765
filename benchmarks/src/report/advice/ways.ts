// What can be advised on: the ways to run an operation over some data, and the workloads that price each.

/** Passes over the same members that the advice assumes, unless `--passes` gives another number. */
export const DEFAULT_PASSES = 10

/** Something that is paid once for each member, before the passes. */
export interface Step {
  /** The first of these that the run has is used. Version 1 measured some steps under other names. */
  workloads: string[]
  /** Paid only for data that arrives plain, or only for values that the program makes. */
  only?: 'plain' | 'made'
  /** Whether the time ends with a first pass. */
  includesPass?: boolean
}

/** One way to run an operation over every member. */
export interface Way {
  name: string
  /** The workload that times one pass. */
  workload: string
  kinds: number
  /** Which contenders stand for the packages. */
  role: 'strategy' | 'packed'
  steps: Step[]
  /** Whether a package's time for the last step includes the steps before it. */
  cumulative?: boolean
}

/** Something that a reader might say of their program. */
export interface Situation {
  id: string
  title: string
  /** For the picture, where there is little room. */
  short: string
  way: Way
  /** Absent for real data, which has the size that it has. */
  members?: number
  /** Absent where the number that the whole report assumes holds. */
  passes?: number
}

const CONVERT: Step = { workloads: ['convert', 'from'], only: 'plain' }
const MAKE: Step = { workloads: ['make'], only: 'made' }
const COLLECT: Step = { workloads: ['collect', 'build'] }
const GROUP: Step = { workloads: ['first-grouping'], includesPass: true }

function way(name: string, workload: string, steps: Step[], rest: Partial<Way> = {}): Way {
  return { name, workload, steps, kinds: 16, role: 'strategy', ...rest }
}

const calls = way('calls from your own loop', 'call', [CONVERT, MAKE])
const pairs = way('two-argument calls', 'pair-call', [CONVERT, MAKE], { kinds: 4 })
const ordered = way('a pass in order', 'pass', [CONVERT, MAKE, COLLECT])
const grouped = way('a grouped pass', 'grouped', [CONVERT, MAKE, GROUP])
const packed: Way = { ...grouped, name: 'a packed pass', role: 'packed' }
const trees = way('recursion over syntax trees', 'estree-recursive', [{ workloads: ['estree-convert'], only: 'plain' }])

/** The ways to do one and the same job, which the chooser sets side by side. */
const ALTERNATIVES = [calls, ordered, grouped, packed]

const FEW = { members: 1000 }
const MANY = { members: 100_000 }

/** So many that entry costs all but vanish, as in a game's loop. */
const ENDLESS = { passes: 1000 }

const SITUATIONS: Situation[] = [
  { id: 'once', title: 'You read plain data once', short: 'Calls', way: calls, ...MANY, passes: 1 },
  { id: 'calls', title: 'You call on one value at a time', short: 'Calls', way: calls, ...MANY },
  { id: 'pairs', title: 'You dispatch on two arguments', short: 'Two arguments', way: pairs, ...MANY },
  { id: 'trees', title: 'You analyse syntax trees', short: 'Syntax trees', way: trees },
  { id: 'ordered', title: 'You loop over many, in order', short: 'In order', way: ordered, ...MANY },
  { id: 'small', title: 'You loop over a few, in any order', short: 'Grouped, few members', way: grouped, ...FEW },
  { id: 'grouped', title: 'You loop over many, in any order', short: 'Grouped', way: grouped, ...MANY },
  {
    id: 'hot-calls',
    title: 'You call on the same values every frame',
    short: 'Calls',
    way: calls,
    ...MANY,
    ...ENDLESS,
  },
  { id: 'hot-grouped', title: 'You loop over many every frame', short: 'Grouped', way: grouped, ...MANY, ...ENDLESS },
  { id: 'packed', title: 'You loop over many, packed, every frame', short: 'Packed', way: packed, ...MANY, ...ENDLESS },
]

const USER_CONVERT: Step = { workloads: ['user-from'], only: 'plain' }
const USER_COLLECT: Step = { workloads: ['user-build'] }
const USER_GROUP: Step = { workloads: ['user-first-grouping'], includesPass: true }

function userSituation(id: string, title: string, short: string, like: Way, workload: string, ...steps: Step[]) {
  return { id, title, short, way: { ...like, workload, steps: [USER_CONVERT, ...steps], cumulative: true } }
}

const USER_SITUATIONS: Situation[] = [
  userSituation('calls', 'Calls from your own loop', 'Calls', calls, 'user-call'),
  userSituation('ordered', 'A pass in your order', 'In order', ordered, 'user-pass', USER_COLLECT),
  userSituation('grouped', 'A grouped pass, in any order', 'Grouped', grouped, 'user-grouped', USER_GROUP),
  userSituation('packed', 'A packed pass, in any order', 'Packed', packed, 'user-grouped', USER_GROUP),
]

/** The situations, and the ways to do one job: on the user's own data, or on the standard workloads. */
export function questionsFor({ userData }: { userData?: unknown }): { situations: Situation[]; alternatives: Way[] } {
  return userData
    ? { situations: USER_SITUATIONS, alternatives: USER_SITUATIONS.map((situation) => situation.way) }
    : { situations: SITUATIONS, alternatives: ALTERNATIVES }
}
