// One process runs one job: `node dist/worker.js JOB.json [REPLY.json]`. The reply goes to a file when one is named,
// since a user's handlers may print.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Job, Reply, Timed, Trial } from './protocol.ts'
import { time } from './timing.ts'

/** Notes any use of `Function`, which is how the results can say that the specialised path was in use. */
function watchGeneration(): () => boolean {
  let generated = false
  const note = <Made>(made: Made) => {
    generated = true
    return made
  }
  globalThis.Function = new Proxy(Function, {
    apply: (target, _, source: string[]) => note(target(...source)),
    construct: (target, source: string[]) => note(new target(...source)),
  })
  return () => generated
}

async function perform(job: Job): Promise<unknown> {
  if (job.timing === undefined) return ((await import(job.program)) as { default: () => unknown }).default()
  const hasGenerated = watchGeneration()
  const { default: trial } = (await import(job.program)) as { default: Trial }
  return { ...time(trial, job.timing, job.units, job.watchMs), generated: hasGenerated() } satisfies Timed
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

const [jobFile = '', replyFile] = process.argv.slice(2)
let reply: Reply<unknown>
try {
  reply = { value: await perform(JSON.parse(readFileSync(jobFile, 'utf8')) as Job) }
} catch (error) {
  reply = { error: error instanceof Error ? error.message + placeOf(error) : String(error) }
}
writeFileSync(replyFile ?? process.stdout.fd, `${JSON.stringify(reply)}\n`)
// A user's module may have left a timer or a socket open.
process.exit()
