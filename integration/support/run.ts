import { execFile } from 'node:child_process'
import { delimiter } from 'node:path'
import { killTree } from './kill-tree.ts'
import { root } from './repository.ts'

/** What npm, turbo, vitest and git hooks set for their children, which would point a command back at the checkout. */
const INHERITED =
  /^(npm_(package_|lifecycle_|command$|config_(local_prefix|workspace))|TURBO_|VITEST|GIT_(DIR|INDEX_FILE|WORK_TREE)$|NODE_(ENV|PATH)$|INIT_CWD$|FORCE_COLOR$)/

const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
  PATH: process.env.PATH?.split(delimiter)
    .filter((directory) => !directory.startsWith(root))
    .join(delimiter),
  NO_COLOR: '1',
  DO_NOT_TRACK: '1',
  TURBO_TELEMETRY_DISABLED: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
}

/** The limits only end a command that hangs. Each is below the limit of the tests that use it, which names no command. */
export const SECONDS = { usual: 240, toBuildOrMeasure: 480 }

/**
 * Runs a command as from a new terminal, and gives its output. If it fails, the error holds all that it printed.
 * After `seconds` it is killed, with all that it started.
 */
export function runWithin(seconds: number, cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    let isLate = false
    const child = execFile(command, args, { cwd, env, maxBuffer: Infinity }, (error, stdout, stderr) => {
      clearTimeout(timer)
      if (!error && !isLate) return resolve(stdout)
      const fault = isLate
        ? `did not finish in ${seconds} s, and was killed`
        : `ended with ${error?.code ?? error?.signal}`
      reject(new Error(`${[command, ...args].join(' ')} ${fault}\n${stdout}${stderr}`))
    })
    const timer = setTimeout(() => {
      isLate = true
      killTree(child)
    }, seconds * 1000)
    child.stdin?.end()
  })
}

/** {@link runWithin} the usual limit. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return runWithin(SECONDS.usual, cwd, command, ...args)
}
