import * as v from 'valibot'

/** The version of `results.json` that this build writes. It reads every earlier one too. */
export const FORMAT_VERSION = 3

/** What the kinds of a synthetic cell hold. Handlers read two numbers in each. */
export const VARIANTS = ['2-fields', '8-fields', '20-fields', 'strings'] as const
export const NUMBERS = ['fractional', 'integer'] as const

const count = v.pipe(v.number(), v.integer(), v.minValue(0))
const amount = v.pipe(v.number(), v.finite(), v.minValue(0))
const signedAmount = v.pipe(v.number(), v.finite())

const machine = v.object({
  cpu: v.string(),
  cores: count,
  memoryBytes: count,
  platform: v.string(),
  arch: v.string(),
})

const engine = v.object({
  /** Such as `node-20.20.2`. Cells refer to it. */
  id: v.string(),
  name: v.string(),
  version: v.string(),
  browser: v.optional(v.boolean()),
})

const contender = v.object({
  /** Such as `visitor`, `visitor/packed`, `switch` or `ts-pattern`. */
  id: v.string(),
  label: v.string(),
  /**
   * `compiled`, `packed`, `open` and `portable` are a strategy used in another way. `release` is an earlier release of
   * one, and `noise` repeats `switch`.
   */
  role: v.picklist([
    'strategy',
    'compiled',
    'packed',
    'open',
    'portable',
    'release',
    'hand-written',
    // Another library.
    'peer',
    'limit',
    // The baseline a second time.
    'noise',
  ]),
  /** For the first five roles: the strategy's name, as in `conformance`. */
  strategy: v.optional(v.string()),
  /** The hand-written contender of the same style. */
  twin: v.optional(v.string()),
  package: v.optional(v.string()),
  version: v.optional(v.string()),
})

const workload = v.object({
  id: v.string(),
  title: v.string(),
  description: v.string(),
  group: v.picklist(['real', 'synthetic', 'entering', 'growth', 'user']),
  /** Samples are nanoseconds per one of these: `call`, `member`, `pair`, `node`. */
  unit: v.string(),
  /** The contender that ratios are taken to. Absent where hand-written code has no such cost. */
  baseline: v.optional(v.string()),
})

const measurement = v.object({
  contender: v.string(),
  /** Nanoseconds per unit, one figure for each round. Samples at the same index are a pair. */
  samples: v.array(amount),
  /** Present when a slow contender was timed on only this many of the cell's members. */
  timedMembers: v.optional(count),
  /** A wrong checksum or a crash. The contender is then not ranked. */
  failure: v.optional(v.string()),
})

const cell = v.object({
  engine: v.string(),
  workload: v.string(),
  kinds: count,
  members: count,
  /** `natural` is the order in which real data came. */
  order: v.picklist(['shuffled', 'sorted', 'skewed', 'natural']),
  /** Both are absent for real data. */
  numbers: v.optional(v.picklist(NUMBERS)),
  variant: v.optional(v.picklist(VARIANTS)),
  measurements: v.array(measurement),
})

const path = v.picklist(['specialised', 'portable'])

const conformance = v.object({
  strategy: v.string(),
  passed: v.boolean(),
  sections: v.array(v.object({ section: v.string(), path, passed: count, total: count })),
  failures: v.array(
    v.object({
      section: v.string(),
      rule: v.string(),
      path,
      expected: v.optional(v.string()),
      actual: v.optional(v.string()),
      /** Where the two differ, in several lines. */
      diff: v.optional(v.string()),
    }),
  ),
})

const memory = v.object({
  engine: v.string(),
  contender: v.string(),
  kinds: count,
  members: count,
  /** Bytes for each value, its data included. */
  valueBytes: signedAmount,
  /** Bytes that a collection adds for each member, after an ordered and a grouped pass. */
  collectionBytes: signedAmount,
  /** Peak memory late in a long churn over the peak early in it: 1 is flat. */
  churnGrowth: v.optional(amount),
})

/** A figure that is no time, such as the bytes that a member of a packed collection takes. */
const quantity = v.object({
  id: v.string(),
  title: v.string(),
  unit: v.string(),
  engine: v.string(),
  contender: v.string(),
  value: signedAmount,
})

const bundle = v.object({
  /** What was bundled. `operation` is one family and one operation. */
  program: v.string(),
  contender: v.string(),
  minifiedBytes: count,
  gzippedBytes: count,
})

const typeCheck = v.object({
  contender: v.string(),
  /** The table has this many kinds on each side. */
  kinds: count,
  /** The compiler's check time in milliseconds, one figure for each process. */
  samples: v.array(amount),
  instantiations: v.optional(count),
  /** Why the table did not compile. A peer's failure is a result, and fails no run. */
  failure: v.optional(v.string()),
  compiler: v.string(),
})

/** One small program in one contender's style. A figure that could not be measured is absent. */
const style = v.object({
  contender: v.string(),
  /** Separate places in the source that gain lines. */
  placesForKind: count,
  placesForOperation: count,
  /** The compiler's first error when a case is left out. Null when it gives none. */
  missingCase: v.optional(v.nullable(v.string())),
  checkMs: v.optional(amount),
  minifiedBytes: v.optional(count),
  gzippedBytes: v.optional(count),
  memberBytes: v.optional(signedAmount),
  /** The library's frames in a stack trace, between the caller and a handler. */
  frames: v.optional(count),
  /** The ways of copying a value after which operations still take it. */
  survives: v.optional(v.array(v.picklist(['JSON', 'structuredClone', 'spread']))),
})

const userData = v.object({
  /** `file`: the user's objects with stand-in handlers. `workload`: the user's own handlers. */
  source: v.picklist(['file', 'workload']),
  name: v.string(),
  tag: v.string(),
  /** Tagged objects that were read. */
  total: count,
  /** How many of them were measured: fewer than `total` when they were sampled. */
  sampled: count,
  untagged: count,
  // A list, since a kind may be called `__proto__`.
  kinds: v.array(v.object({ name: v.string(), count })),
})

export const resultsSchema = v.object({
  formatVersion: v.literal(FORMAT_VERSION),
  /** What a sample is: the mean pass, garbage collection included, or in version 1 the median pass of the fastest window. */
  statistic: v.picklist(['mean', 'fastest-window']),
  /** How many passes over the same members the advice assumes, when `--passes` was given. */
  passes: v.optional(v.pipe(count, v.minValue(1))),
  createdAt: v.string(),
  /** Null outside a git checkout. Ends in `-dirty` when the tree had changes. */
  commit: v.nullable(v.string()),
  /** The command line, without the directories of its paths. An engine goes by its id. */
  command: v.optional(v.string()),
  mode: v.picklist(['quick', 'default', 'check', 'full']),
  /** The `--only` patterns, when the run was filtered. */
  only: v.optional(v.array(v.string())),
  seconds: amount,
  machine,
  engines: v.pipe(v.array(engine), v.minLength(1)),
  contenders: v.array(contender),
  workloads: v.array(workload),
  conformance: v.array(conformance),
  cells: v.array(cell),
  memory: v.array(memory),
  quantities: v.array(quantity),
  bundles: v.array(bundle),
  typeChecks: v.array(typeCheck),
  styles: v.optional(v.array(style)),
  userData: v.optional(userData),
  /** What a reader should know about this run: data credits, measures left out and why. */
  notes: v.array(v.string()),
})

/** Version 2 differs only in what it lacks: `styles`, and the role `compiled`. */
export const version2Schema = v.object({ ...resultsSchema.entries, formatVersion: v.literal(2) })

/** The content of a `results.json` of version 1, which differs only in what it lacks. */
export const version1Schema = v.object({
  ...v.omit(resultsSchema, ['statistic', 'passes', 'command', 'quantities']).entries,
  formatVersion: v.literal(1),
  bundles: v.array(v.omit(bundle, ['program'])),
})

/** Everything one run measured: the content of `results.json`. */
export type Results = v.InferOutput<typeof resultsSchema>
export type Machine = v.InferOutput<typeof machine>
export type Engine = v.InferOutput<typeof engine>
export type Contender = v.InferOutput<typeof contender>
export type Workload = v.InferOutput<typeof workload>
/** One workload at one size and order on one engine, with every contender's samples. */
export type Cell = v.InferOutput<typeof cell>
export type Measurement = v.InferOutput<typeof measurement>
export type Conformance = v.InferOutput<typeof conformance>
export type Memory = v.InferOutput<typeof memory>
export type Quantity = v.InferOutput<typeof quantity>
export type Bundle = v.InferOutput<typeof bundle>
export type TypeCheck = v.InferOutput<typeof typeCheck>
export type StyleFigures = v.InferOutput<typeof style>
export type UserData = v.InferOutput<typeof userData>
export type Order = Cell['order']
export type Numbers = (typeof NUMBERS)[number]
export type Variant = (typeof VARIANTS)[number]
export type Mode = Results['mode']
