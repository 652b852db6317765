import { copyFileSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/**
 * Puts all the files into a directory, or none. They are written aside first and then renamed into place, in the
 * order given. If a step fails, those before it are undone.
 */
export function replaceFiles(directory: string, files: Map<string, string>): void {
  mkdirSync(directory, { recursive: true })
  // While a signal has a listener it cannot end the process, and no listener runs inside synchronous code.
  const hold = () => {}
  for (const signal of SIGNALS) process.on(signal, hold)
  try {
    const staging = mkdtempSync(join(directory, '.staging-'))
    try {
      swapIn(directory, staging, files)
    } finally {
      rmSync(staging, { recursive: true, force: true })
    }
  } finally {
    for (const signal of SIGNALS) process.off(signal, hold)
  }
}

function swapIn(directory: string, staging: string, files: Map<string, string>): void {
  const steps = [...files].map(([name, text], index) => {
    const [target, fresh] = [join(directory, name), join(staging, `new-${index}`)]
    const backup = existsSync(target) ? join(staging, `old-${index}`) : undefined
    writeFileSync(fresh, text)
    if (backup) copyFileSync(target, backup)
    return { target, fresh, backup }
  })
  const done: typeof steps = []
  try {
    for (const step of steps) {
      mkdirSync(dirname(step.target), { recursive: true })
      renameSync(step.fresh, step.target)
      done.push(step)
    }
  } catch (error) {
    for (const { target, backup } of done) {
      if (backup) renameSync(backup, target)
      else rmSync(target)
    }
    throw error
  }
}
