import { InputError } from '../input/input-error.ts'
import type { Results } from '../results/index.ts'
import { renderBlocks } from './render/markdown.ts'
import { digest } from './sections/digest.ts'

export const START = '<!-- results: written by "polykind report --readme" -->'
export const END = '<!-- end of results -->'

/**
 * The text of a README, with the default package and its figures written between its markers.
 *
 * @throws InputError when it lacks them. `name` is the file's.
 */
export function withResults(readme: string, results: Results, name: string): string {
  const start = readme.indexOf(START)
  const end = readme.indexOf(END, start)
  if (start < 0 || end < 0) throw new InputError(`${name} needs the line ${START} and after it the line ${END}`)
  // The formatter would pad the table's columns, and the file would no longer be what this writes.
  const table = `<!-- prettier-ignore-start -->\n\n${renderBlocks(digest(results), new Map())}\n\n<!-- prettier-ignore-end -->`
  return `${readme.slice(0, start)}${START}\n${table}\n${readme.slice(end)}`
}
