import { verdictOf, type Run, type Standing } from '../comparison.ts'
import type { Contender, Estimate } from '../../results/index.ts'
import type { Answer } from '../document.ts'
import { multiple } from '../wording.ts'

/** What to install and why. The terminal and the report's first screen both say it. */
export interface Advice {
  headline: string
  /** What the headline rests on. */
  basis: string
  answers: Answer[]
  /** The package that the install line is for. */
  install: Contender | undefined
}

export function packageOf(contender: Contender): string {
  return contender.package ?? `@polykind/${contender.id}`
}

/** The packages are not on the registry yet, so they are installed from a tarball. */
export function installLines(contender: Contender): string[] {
  const name = packageOf(contender)
  const tarball = `${name.replace('@', '').replace('/', '-')}-${contender.version ?? '*'}.tgz`
  return [`npm pack -w ${name}`, `npm install ./${tarball}`]
}

export const INSTALL_STEPS =
  'The packages are not on the registry yet. Run the first line in a built clone of Polykind, ' +
  'move the tarball to your project, and run the second there:'

function leaderNames({ leaders }: Standing): string[] {
  return leaders.map(({ contender }) => contender.id)
}

/** The winner, or all that tie for first place. */
export function pickOf(standing: Standing): string {
  const names = leaderNames(standing)
  return names.length > 1 ? `any of these: ${names.join(', ')}` : names.join('')
}

/** How far the leaders are ahead of the next package. */
export function marginOf({ fastest, leaders, others }: Standing): string[] {
  const [next] = others
  if (!next) return leaders.length > 1 ? ['The packages tie.'] : []
  const margin = `${multiple(next.time.value / fastest.time.value)} as fast as ${next.contender.id}`
  return [leaders.length === 1 ? `It is ${margin}, the next package.` : `They tie, and the first is ${margin}.`]
}

/** How the fastest package stands to hand-written code, be that a win or a loss. */
export function againstBaseline(run: Run, time: Estimate, baseline: Estimate | undefined, name: string): string[] {
  if (!baseline) return []
  const verdict = verdictOf(run, time, baseline)
  if (verdict === 'tie') return [`Ties with ${name}.`]
  if (verdict === 'faster') return [`${multiple(baseline.value / time.value)} as fast as ${name}.`]
  return [`Slower than ${name}: takes ${multiple(time.value / baseline.value)} as long.`]
}

/** For a run in which nothing can be ranked. */
export function noAdvice(run: Run): Advice {
  const basis =
    run.ranked.length === 0
      ? 'No package passed both the conformance suite and the checksums.'
      : 'This run measured none of the workloads that a recommendation rests on.'
  return { headline: 'No package can be recommended from this run.', basis, answers: [], install: undefined }
}
