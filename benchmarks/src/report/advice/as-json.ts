import type { Results } from '../../results/index.ts'
import { packageOf, runsOf, type Run } from '../run.ts'
import { advise, againstBaseline, answerFor, fasterByHand, type Answer } from './advise.ts'
import { caveats, failureNotices } from './caveats.ts'
import { breakEven } from './offers.ts'
import { CONVERT, DEFAULT_PASSES, startsOf, USER_CONVERT, USES, USUAL_USE, type Use, type Way } from './ways.ts'

/** What `polykind report --json` prints: the advice on the first engine, and then on each. */
export function adviceAsJson(results: Results) {
  const runs = runsOf(results)
  const warnings = [...failureNotices(results), ...caveats(results)]
  return { ...onEngine(runs[0]), statistic: results.statistic, warnings, engines: runs.map(onEngine) }
}

function onEngine(run: Run) {
  const { overall, picks, answers } = advise(run)
  const starts = picks.map((pick) => ({
    id: pick.start.id,
    title: pick.start.title,
    install: packageOf(pick.chosen.contender),
    situations: answers.filter(({ start }) => start === pick.start).map(situationOf),
  }))
  const fallback = overall ? packageOf(overall.chosen.contender) : null
  const listed = ({ id, title }: Use, answer: Answer | undefined) =>
    answer ? situationOf(answer) : { id, title, install: fallback, decidedBy: 'unmeasured' }
  const [first] = startsOf(run.results)
  const usual = answers.filter(({ start }) => start.id === first!.id)
  return {
    default: fallback,
    decidedBy: overall?.reason ?? null,
    engine: run.engine,
    passes: run.results.passes ?? DEFAULT_PASSES,
    situations: [
      ...USES.map((use) =>
        listed(
          use,
          usual.find((answer) => answer.use === use),
        ),
      ),
      ...narrowerUses(run).map(([use, answer]) => listed(use, answer)),
    ],
    starts,
  }
}

function situationOf(answer: Answer) {
  const { use, chosen, baseline } = answer
  return {
    id: use.id,
    title: use.title,
    install: packageOf(chosen.contender),
    way: chosen.way.id,
    decidedBy: answer.reason,
    passes: answer.passes,
    againstSwitch: againstBaseline(answer) ?? null,
    breakEven: baseline ? breakEven(chosen, baseline) : null,
    handWrittenIsFastest: answer.packages.every((offer) => fasterByHand(answer, offer)),
  }
}

/** Situations that fix the way, which scripts ask for by their ids. The report itself leaves the way open. */
function narrowerUses(run: Run): [Use, Answer | undefined][] {
  const start = startsOf(run.results)[0]!
  function ask(differences: Partial<Use>, way: Way | undefined): [Use, Answer | undefined] {
    const use = { ...USUAL_USE, ...differences }
    return [use, way && start.id === 'plain' ? answerFor(run, { ...start, ways: [way] }, use) : undefined]
  }
  const calls = (workload: string, ...steps: Way['steps']): Way => ({ id: 'calls', name: workload, workload, steps })
  const isOwn = run.results.userData !== undefined
  const ordered = isOwn
    ? { ...calls('user-pass', USER_CONVERT, { workloads: ['user-build'] }), cumulative: true }
    : calls('pass', CONVERT, { workloads: ['collect'] })
  const trees = calls('estree-recursive', { workloads: ['estree-convert'], converts: true })
  const packed = start.ways.find(({ id }) => id === 'packed')
  return [
    ask({ id: 'pairs', title: 'Calls on two arguments' }, { ...calls('pair-call', CONVERT), kinds: 4 }),
    ask({ id: 'trees', title: 'Recursion over syntax trees' }, trees),
    ask({ id: 'ordered', title: "A collection's pass, in order" }, ordered),
    ask({ id: 'packed', title: 'A packed pass', anyOrder: true, ...(!isOwn && { passes: 1000 }) }, packed),
  ]
}
