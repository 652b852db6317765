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

/** Whether a package needs `from` before it takes plain data. To union-dispatch, plain data is already a value. */
export function needsConversion(id: string): boolean {
  return id !== 'union-dispatch'
}

/** The winner, or all that tie for first place. */
export function pickOf({ leaders }: Standing): string {
  const names = leaders.map(({ contender }) => contender.id).join(', ')
  return leaders.length > 1 ? `any of these: ${names}` : names
}

/** How the winner stands to hand-written code, be that a win or a loss, and to the next package. */
export function marginOf(run: Run, standing: Standing, baseline: Estimate | undefined, baselineName: string): string {
  const { fastest, leaders, others } = standing
  const { value } = fastest.time
  const clauses: string[] = []
  const verdict = baseline && verdictOf(run, fastest.time, baseline)
  if (baseline && verdict) {
    const against = {
      tie: `ties with ${baselineName}`,
      faster: `is ${multiple(baseline.value / value)} as fast as ${baselineName}`,
      slower: `loses to ${baselineName}, taking ${multiple(value / baseline.value)} as long`,
    }
    clauses.push(against[verdict])
  }
  const [next] = others
  if (next) clauses.push(`is ${multiple(next.time.value / value)} as fast as ${next.contender.id}`)
  const tie = leaders.length === 1 ? [] : [next ? 'These tie.' : 'The packages tie.']
  const subject = leaders.length === 1 ? 'It' : 'The first'
  const margin = clauses.length > 0 ? [`${subject} ${clauses.join(verdict === 'slower' ? ', but ' : ' and ')}.`] : []
  return [...tie, ...margin].join(' ')
}

/** For a run in which nothing can be ranked. */
export function noAdvice(run: Run): Advice {
  const basis =
    run.ranked.length === 0
      ? 'No package passed both the conformance suite and the checksums.'
      : 'This run measured none of the workloads that a recommendation rests on.'
  return { headline: 'No package can be recommended from this run.', basis, answers: [], install: undefined }
}
