import { InputError } from '../input/input-error.ts'
import type { Results } from '../results/index.ts'
import { advise } from './advice/advise.ts'
import { headlineOf } from './advice/explain.ts'
import { paragraph, type Block } from './document.ts'
import { renderBlocks } from './render/markdown.ts'
import { runsOf } from './run.ts'
import { glanceTable } from './sections/glance.ts'
import { ratioCell } from './sections/ratio-cell.ts'

export const START = '<!-- results: written by "polykind report --readme" -->'
export const END = '<!-- end of results -->'

/**
 * The text of a README, with the default package and the table of ratios written between its markers.
 *
 * @throws InputError when it lacks them. `name` is the file's.
 */
export function withResults(readme: string, results: Results, name: string): string {
  const start = readme.indexOf(START)
  const end = readme.indexOf(END, start)
  if (start < 0 || end < 0) throw new InputError(`${name} needs the line ${START} and after it the line ${END}`)
  const [run] = runsOf(results)
  const statistic =
    results.statistic === 'mean' ? 'means, garbage collection included' : "each process's fastest window"
  const blocks: Block[] = [
    { type: 'lead', text: headlineOf(run, advise(run)) },
    ...glanceTable(run, (ratio) => ({ text: ratioCell(ratio).text.replace(/\u00a0‡$/, '') })),
    paragraph(`▼ is a win, ▲ a loss, = a tie and ? inconclusive. Members are shuffled, and times are ${statistic}.`),
  ]
  // The formatter would pad the table's columns, and the file would no longer be what this writes.
  const table = `<!-- prettier-ignore-start -->\n\n${renderBlocks(blocks, new Map())}\n\n<!-- prettier-ignore-end -->`
  return `${readme.slice(0, start)}${START}\n${table}\n${readme.slice(end)}`
}
