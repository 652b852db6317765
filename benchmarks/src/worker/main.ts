// One process of Node or Bun runs one job.
//   worker.js JOB.json --turns      answers a heat's requests on file descriptor 3
//   worker.js JOB.json REPLY.json   writes what the program gives to a file, since a user's handlers may print
//   worker.js JOB.json              prints it; a timed job is timed alone and at length, for a profiler
import { existsSync, readFileSync, readSync, writeFileSync, writeSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { backgroundMs } from './background.ts'
import { runHeat } from './heat.ts'
import { load } from './load.ts'
import { END, type Job, type Reply, type TimedJob, type Trial } from './protocol.ts'
import { responder } from './timing.ts'

const CHANNEL = 3
const TURNS_ALONE = 100

const [jobFile = '', replyTo] = process.argv.slice(2)
const takesTurns = replyTo === '--turns'

function send(reply: Reply<unknown>): void {
  const line = `${JSON.stringify(reply)}\n`
  if (takesTurns) writeSync(CHANNEL, line)
  else writeFileSync(replyTo ?? process.stdout.fd, line)
}

/** Blocks, so that the engine gets no idle time in which to collect garbage free of charge. */
function nextRequest(): number {
  const buffer = Buffer.alloc(32)
  const length = readSync(CHANNEL, buffer)
  return length === 0 ? END : Number(buffer.toString('latin1', 0, length))
}

async function perform(job: Job | TimedJob): Promise<void> {
  const { given, importMs } = await load(job, (url) => readFileSync(new URL(url), 'utf8'))
  if (!('timing' in job)) return send({ value: given })
  const answer = responder(given as Trial, job, backgroundMs)
  if (takesTurns) {
    send({ value: importMs })
    for (let request = nextRequest(); request !== END; request = nextRequest()) send({ value: answer(request) })
    return
  }
  const session = { loaded: Promise.resolve(importMs), ask: async (ms: number) => answer(ms), close: async () => {} }
  const [reply] = await runHeat([job], () => session, { cores: 1, turns: TURNS_ALONE })
  send(reply!)
}

/** Where in the user's own code an error arose, if it passed through any. */
function placeOf({ stack = '' }: Error): string {
  const own = [dirname(fileURLToPath(import.meta.url)), dirname(jobFile), 'node_modules']
  for (const [, file = '', line] of stack.matchAll(/^\s+at .*?(file:\/\/.+?|\/.+?):(\d+):\d+\)?$/gm)) {
    if (file.startsWith('/') && !existsSync(file)) continue
    const path = file.startsWith('file:') ? fileURLToPath(file) : file
    if (!own.some((directory) => path.includes(directory))) return ` (${basename(path)}, line ${line})`
  }
  return ''
}

process.once('beforeExit', () =>
  send({ error: 'it never settles: it awaits a promise that nothing is left to resolve' }),
)
try {
  await perform(JSON.parse(readFileSync(jobFile, 'utf8')) as Job)
} catch (error) {
  send({ error: error instanceof Error ? error.message + placeOf(error) : String(error) })
}
// A user's module may have left a timer or a socket open.
process.exit()
