import { counted } from '../input/printable.ts'
import type { Results } from '../results/index.ts'
import type { Document } from './document.ts'
import { conformance } from './sections/conformance.ts'
import { footprint } from './sections/footprint.ts'
import { idioms } from './sections/idioms.ts'
import { losses } from './sections/losses.ts'
import { method } from './sections/method.ts'
import { opening } from './sections/opening.ts'
import { overview } from './sections/overview.ts'
import { ownData } from './sections/own-data.ts'
import { styles } from './sections/styles.ts'
import { targets } from './sections/targets.ts'
import { workloads } from './sections/workloads.ts'
import { engineLabel, listed } from './wording.ts'

/** The whole report, in reading order. A section with nothing to show is left out. */
export function compose(results: Results): Document {
  const { machine, userData, createdAt } = results
  const engines = results.engines.map((engine) => ({ id: engine.id, label: engineLabel(engine) }))
  const sections = [
    ownData(results),
    conformance(results),
    styles(),
    overview(results),
    losses(results),
    targets(results),
    workloads(results),
    footprint(results),
    idioms(),
    method(results),
  ]
  return {
    title: userData ? `Which Polykind package fits ${userData.name}?` : 'Which Polykind package do I install?',
    subtitle: `Measured on ${createdAt.slice(0, 10)} with ${listed(engines.map(({ label }) => label))}, on ${counted(machine.cores, 'core')} of ${machine.cpu}.`,
    opening: opening(results),
    sections: sections.filter(({ blocks }) => blocks.length > 0),
    engines,
    workloads: results.workloads
      .filter(({ id }) => results.cells.some(({ workload }) => workload === id))
      .map(({ id, title }) => ({ id, label: title })),
  }
}
