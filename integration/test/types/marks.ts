// A fixture says what it expects in comments. `// error: one && other` says that the next line has an error with both
// texts. `// only error: ...` adds that it has no other, and that this one is short.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import type { Problem } from './compile.ts'

export const LONGEST_ERROR = 300

export const here = (...parts: string[]) => join(import.meta.dirname, ...parts)
export const fixturesIn = (folder: string) => readdirSync(here(folder)).map((name) => here(folder, name))

function marksIn(path: string) {
  return readFileSync(path, 'utf8')
    .split('\n')
    .flatMap((line, index) => {
      const mark = /^\s*\/\/ (only )?error: (.*)/.exec(line)
      return mark ? [{ line: index + 2, isOnly: !!mark[1], texts: mark[2].split(' && ') }] : []
    })
}

/** With `anyWording`, a plain `error` may say anything, since the versions of TypeScript word their own differently. */
export function expectAsMarked(path: string, problems: Problem[], { anyWording = false } = {}) {
  const marks = marksIn(path)
  expect(problems.filter(({ line }) => !marks.some((mark) => mark.line === line))).toEqual([])
  for (const { line, isOnly, texts } of marks) {
    const place = `${path}:${line}`
    const found = problems.filter((one) => one.line === line).map(({ text }) => text)
    expect(found, place).not.toEqual([])
    if (isOnly || !anyWording) for (const text of texts) expect(found.join('\n'), place).toContain(text)
    if (!isOnly) continue
    expect(found, place).toHaveLength(1)
    expect(found[0].length, place).toBeLessThanOrEqual(LONGEST_ERROR)
  }
}
