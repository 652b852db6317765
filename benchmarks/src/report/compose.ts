import { counted } from '../input/printable.ts'
import type { Results } from '../results/index.ts'
import { paragraph, type Page, type Section } from './document.ts'
import { chooser } from './sections/chooser.ts'
import { conformance } from './sections/conformance.ts'
import { footprint } from './sections/footprint.ts'
import { everyListing } from './sections/listings.ts'
import { everyLoss, losses } from './sections/losses.ts'
import { method } from './sections/method.ts'
import { opening } from './sections/opening.ts'
import { ownData, rarerKinds } from './sections/own-data.ts'
import { LEGEND } from './sections/ratio-cell.ts'
import { starts } from './sections/starts.ts'
import { styles } from './sections/styles.ts'
import { everyTarget } from './sections/targets.ts'
import { engines, uses } from './sections/uses.ts'
import { workloads } from './sections/workloads.ts'
import { engineLabel, listed } from './wording.ts'

const REPORT = [starts, uses, styles, chooser, ownData, engines, losses, method]
const TABLES = [workloads, everyLoss, everyTarget, footprint, conformance, rarerKinds, everyListing]

/** The short page that answers, and the long one that holds every figure. An empty section is left out. */
export function compose(results: Results): Page[] {
  const { machine, userData, createdAt, statistic } = results
  const sectionsOf = (parts: ((results: Results) => Section)[]) =>
    parts.map((part) => part(results)).filter(({ blocks }) => blocks.length > 0)
  const engineChoices = results.engines.map((engine) => ({ id: engine.id, label: engineLabel(engine) }))
  const workloadChoices = results.workloads
    .filter(({ id }) => results.cells.some(({ workload }) => workload === id))
    .map(({ id, title }) => ({ id, label: title }))
  const measured =
    `Measured on ${createdAt.slice(0, 10)} with ${listed(engineChoices.map(({ label }) => label))}, on ${counted(machine.cores, 'core')} ` +
    `of ${machine.cpu}. Times are ${statistic === 'mean' ? 'means, garbage collection included' : "each process's fastest window (format version 1)"}. `
  return [
    {
      name: 'report',
      title: userData ? `Which Polykind package fits ${userData.name}?` : 'Which Polykind package do I install?',
      subtitle: [measured, 'Every figure is in ', { link: 'the full tables', page: 'tables' }, '.'],
      opening: opening(results),
      sections: sectionsOf(REPORT),
      filters: [],
    },
    {
      name: 'tables',
      title: 'The full tables',
      subtitle: [measured, { link: 'The report', page: 'report' }, ' draws the conclusions, and gives the method.'],
      opening: [
        paragraph(
          `${LEGEND} The time itself follows. ★ marks the package with the lowest time, and those that tie with it.`,
        ),
      ],
      sections: sectionsOf(TABLES),
      filters: [
        { id: 'workload', label: 'Workload', choices: [{ id: '', label: 'All workloads' }, ...workloadChoices] },
        { id: 'engine', label: 'Engine', choices: [...engineChoices, { id: '', label: 'All engines' }] },
      ],
    },
  ]
}
