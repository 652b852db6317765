// A heat times the programs that are to be compared, in one round. Each has a process or a worker of its own, and they
// take short turns, so that a machine that is slow for a tenth of a second is slow for them all.
import { CHECKSUM, ONE_PASS, type Reply, type Session, type Timed, type TimedJob, type Turn } from './protocol.ts'

export interface Pace {
  /** How many programs may set up and warm up at once. Timed turns always run alone. */
  cores: number
  /** How many turns of a steady program count. */
  turns: number
}

const TURN_MS = { steady: 10, amortised: 70 }
const WARM_UP_TURN_MS = { steady: 12, amortised: 50 }
/** Hundreds of small functions each turn hot only after this much work in all; until then the times look steady. */
const LEAST_WARM_UP = { units: 1_500_000, ms: 300 }
const AMORTISED_WARM_UP_MS = 120
const QUIET_TURNS = 2
const LONGEST_WAIT_MS = 1000

/** One program in a heat. After an error it takes no further part. */
interface Runner {
  job: TimedJob
  session?: Session
  warmUp: Turn[]
  turns: Turn[]
  checksums: number[]
  error?: string
}

const total = (turns: readonly Turn[], field: 'passes' | 'totalMs') => turns.reduce((sum, turn) => sum + turn[field], 0)
const isRepeated = ({ job }: Runner) => job.timing === 'steady' || job.timing === 'amortised'
const lengthOf = ({ job }: Runner, lengths: typeof TURN_MS) => lengths[job.timing === 'steady' ? 'steady' : 'amortised']
const askTurn = async ({ session }: Runner, request: number) => (await session!.ask(request)) as Turn
const askChecksum = async ({ session, checksums }: Runner) => checksums.push(Number(await session!.ask(CHECKSUM)))

/** Warm is after some turns in a row in which nothing got faster and no compiler thread was at work. */
function isWarm({ job, warmUp }: Runner): boolean {
  const [ms, least] = [total(warmUp, 'totalMs'), job.warmUpMs ?? 0]
  if (ms < least) return false
  // The collector's threads are at work throughout such passes, so the warm-up goes by time alone.
  if (job.timing === 'amortised') return ms >= AMORTISED_WARM_UP_MS
  if (ms >= least + LONGEST_WAIT_MS) return true
  if (total(warmUp, 'passes') * job.units < LEAST_WARM_UP.units && ms < LEAST_WARM_UP.ms) return false
  const best = Math.min(...warmUp.slice(0, -QUIET_TURNS).map(({ medianMs }) => medianMs))
  return warmUp.slice(-QUIET_TURNS).every(({ compiling, medianMs }) => !compiling && medianMs > best * 0.8)
}

/** Whether the first of some turns ran other code than the later ones, which means that the warm-up ended too soon. */
function isStillSpeedingUp(turns: readonly Turn[]): boolean {
  const later = turns.slice(turns.length >> 1).map(({ medianMs }) => medianMs)
  return turns[0]!.medianMs > 1.5 * Math.max(...later)
}

/** Does a task for each runner that has not failed, at most `atOnce` at a time. */
async function each(runners: readonly Runner[], atOnce: number, task: (runner: Runner) => Promise<unknown>) {
  const waiting = runners.filter(({ error }) => error === undefined)
  const work = async () => {
    for (let runner = waiting.shift(); runner; runner = waiting.shift()) {
      await task(runner).catch((error: Error) => (runner.error = error.message))
    }
  }
  await Promise.all(Array.from({ length: atOnce }, work))
}

async function warmUp(runners: readonly Runner[], { cores }: Pace): Promise<void> {
  await each(runners, cores, async (runner) => {
    runner.warmUp.push(await askTurn(runner, ONE_PASS))
    await askChecksum(runner)
  })
  // A program that waits for its next turn leaves the compiler's thread time to finish.
  for (;;) {
    const cold = runners.filter((runner) => runner.error === undefined && !isWarm(runner))
    if (cold.length === 0) return
    await each(cold, cores, async (runner) => {
      runner.warmUp.push(await askTurn(runner, lengthOf(runner, WARM_UP_TURN_MS)))
    })
  }
}

async function takeTurns(runners: readonly Runner[], pace: Pace): Promise<void> {
  const isSteady = runners.every(({ job }) => job.timing === 'steady')
  const counted = isSteady ? pace.turns : Math.ceil(pace.turns / 3)
  const turnEach = () =>
    each(runners, 1, async (runner) => {
      runner.turns = [...runner.turns, await askTurn(runner, lengthOf(runner, TURN_MS))].slice(-counted)
    })
  const isUnsettled = () => runners.some(({ error, turns }) => error === undefined && isStillSpeedingUp(turns))
  for (let turn = 0; turn < counted; turn++) await turnEach()
  // All take a further turn in place of their first, so that all are still timed over the same stretch.
  for (let turn = 0; isSteady && turn < 2 * counted && isUnsettled(); turn++) await turnEach()
}

function outcome({ job, turns, checksums, error }: Runner): Reply<Timed> {
  if (error !== undefined) return { error }
  const [first = NaN, last = first] = checksums
  if (!Object.is(first, last)) return { error: `the checksum changed from ${first} to ${last} between passes` }
  return {
    value: { nanoseconds: (total(turns, 'totalMs') * 1e6) / (total(turns, 'passes') * job.units), checksum: last },
  }
}

/** Times some jobs side by side, and gives each one's mean pass, or why it failed. */
export async function runHeat<Job extends TimedJob>(
  jobs: readonly Job[],
  open: (job: Job) => Session,
  pace: Pace,
): Promise<Reply<Timed>[]> {
  const runners = jobs.map((job): Runner => ({ job, warmUp: [], turns: [], checksums: [] }))
  const timedAs = (timing: TimedJob['timing']) => runners.filter(({ job }) => job.timing === timing)
  try {
    await each(runners, timedAs('import').length > 0 ? 1 : pace.cores, async (runner) => {
      runner.session = open(runner.job as Job)
      const ms = await runner.session.loaded
      if (runner.job.timing === 'import') runner.turns.push({ passes: 1, totalMs: ms, medianMs: ms, compiling: false })
    })
    await each(timedAs('once'), 1, async (runner) => runner.turns.push(await askTurn(runner, ONE_PASS)))
    await warmUp(runners.filter(isRepeated), pace)
    await takeTurns(runners.filter(isRepeated), pace)
    await each(runners, pace.cores, askChecksum)
  } finally {
    await Promise.all(runners.map(({ session }) => session?.close() ?? Promise.resolve()))
  }
  return runners.map(outcome)
}
