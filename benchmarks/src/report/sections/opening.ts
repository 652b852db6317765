import { counted } from '../../input/printable.ts'
import type { Results } from '../../results/index.ts'
import { INSTALL_STEPS, installLines, packageOf } from '../advice/advice.ts'
import { advise } from '../advice/advise.ts'
import { caveats, failureNotices } from '../advice/caveats.ts'
import type { Run } from '../comparison.ts'
import { paragraph, type Block } from '../document.ts'
import { LOSSES, lossesOf } from './losses.ts'
import { perEngine } from './per-engine.ts'
import { tally, TARGETS, targetsOf } from './targets.ts'

/** The first screen: which package to install, and what speaks against it. */
export function opening(results: Results): Block[] {
  return [
    ...failureNotices(results).map((notice): Block => ({
      type: 'warning',
      text: [{ strong: 'Failed.' }, ` ${notice}`],
    })),
    ...perEngine(results, (run) => {
      const { headline, basis, answers, install } = advise(run)
      const blocks: Block[] = [{ type: 'lead', text: headline }, paragraph(basis)]
      if (answers.length > 0) blocks.push({ type: 'answers', answers })
      blocks.push(...setbacks(run))
      if (!install) return blocks
      blocks.push(paragraph(INSTALL_STEPS), { type: 'commands', lines: installLines(install) })
      const others = run.ranked.filter((contender) => contender !== install)
      const lines = others.flatMap((other) => [`# ${packageOf(other)}`, ...installLines(other)])
      if (others.length > 0)
        blocks.push({
          type: 'folded',
          summary: 'The lines for the other packages',
          blocks: [{ type: 'commands', lines }],
        })
      return blocks
    }),
    ...caveats(results).map((text): Block => ({ type: 'warning', text })),
  ]
}

function setbacks(run: Run): Block[] {
  const blocks: Block[] = []
  const { losses, compared } = lossesOf(run)
  if (losses.length > 0) {
    const all = losses.filter(({ everyPackage }) => everyPackage).length
    const score = `at least one package in ${losses.length} of ${counted(compared, 'comparison')}, and all of them in ${all}`
    blocks.push(paragraph({ link: 'Losses', section: LOSSES }, `: hand-written code beats ${score}.`))
  }
  const targets = targetsOf(run)
  if (targets.length > 0) blocks.push(paragraph({ link: TARGETS, section: TARGETS }, `: ${tally(targets)}.`))
  return blocks
}
