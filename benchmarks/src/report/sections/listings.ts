import type { Results } from '../../results/index.ts'
import { example } from '../../workloads/reader/problem.ts'
import { asTypeScript, listing } from '../../workloads/reader/source.ts'
import { advise, type Answer } from '../advice/advise.ts'
import { choiceOf, registryName } from '../advice/explain.ts'
import { paragraph, type Section } from '../document.ts'
import { groupBy, runsOf } from '../run.ts'

export const LISTINGS = 'The lines to write'

/** An answer as a small program, written by the code that writes the timed ones. */
export function listingOf({ start, chosen }: Answer): { title: string; source: string } {
  // A name from the results must not become code.
  const author = { ...chosen.contender, package: registryName(chosen.contender).replace(/[^\w@./-]/g, '_') }
  const source = asTypeScript(listing(example(start.id), author, chosen.way.id)).trimEnd()
  return { title: `${start.title}: ${choiceOf(chosen)}`, source }
}

export function everyListing(results: Results): Section {
  const all = runsOf(results).flatMap((run) => advise(run).answers.map(listingOf))
  const listings = groupBy(all, ({ title }) => title).map(([first]) => first)
  listings.sort((left, right) => left.title.localeCompare(right.title, 'en'))
  const about = paragraph(
    'Each answer of the report as a whole program. The timed ones have more kinds and operations.',
  )
  return { title: LISTINGS, blocks: listings.length > 0 ? [about, { type: 'listings', listings }] : [] }
}
