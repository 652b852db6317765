import { printable } from '../input/printable.ts'
import type { Results } from '../results/index.ts'
import { advise } from './advice/advise.ts'
import { caveats, failureNotices } from './advice/caveats.ts'
import * as explain from './advice/explain.ts'
import { groupBy, runsOf } from './run.ts'
import { passesOf } from './wording.ts'

const WIDTH = 100

/** Which package to install and why, on the first engine, as plain text that is safe to print. */
export function recommend(results: Results): string {
  const [run] = runsOf(results)
  const advice = advise(run)
  const fallback = advice.overall?.chosen.contender
  const install = fallback ? explain.installLines(fallback) : []
  const paragraphs = [
    failureNotices(results).flatMap((notice) => wrap(`FAILED: ${notice}`)),
    [printable(explain.headlineOf(run, advice)), ...wrap(explain.basisOf(advice))],
    ...groupBy(advice.answers, ({ start }) => start).map((answers) => [
      printable(`${answers[0].start.title}, on ${run.label}:`),
      ...answers.flatMap((answer) => [
        printable(`  ${answer.use.title} (${passesOf(answer.passes)}): ${explain.choiceOf(answer.chosen)}`),
        ...wrap(explain.sentencesOf(answer), '      '),
      ]),
    ]),
    install.length > 0 ? [...wrap(explain.INSTALL_STEPS), ...install.map((line) => `  ${printable(line)}`)] : [],
    caveats(results).flatMap((caveat) => wrap(caveat)),
  ]
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')
}

/** Breaks between sentences where it can, so that a phrase stays whole for the eye and for grep. */
function wrap(text: string, indent = ''): string[] {
  const lines: string[] = []
  const sentences = printable(text).split(/(?<=\.) /)
  for (const part of sentences.flatMap((sentence) => (sentence.length > WIDTH ? sentence.split(' ') : [sentence]))) {
    const last = lines.at(-1)
    if (last !== undefined && last.length + part.length < WIDTH) lines[lines.length - 1] = `${last} ${part}`
    else if (part) lines.push(indent + part)
  }
  return lines
}
