import { counted } from '../../input/printable.ts'
import { ASSUMED_SPREAD, LEAST_ROUNDS, type Results } from '../../results/index.ts'
import { roundsOf } from '../advice/caveats.ts'
import { DECISIVE_SAVING } from '../advice/explain.ts'
import { row, type Block, type Section } from '../document.ts'
import { engineLabel, figure } from '../wording.ts'

const STATISTICS: Record<Results['statistic'], string> = {
  mean: 'A sample is the mean time of a pass in one process, garbage collection included. What a program pays once is timed once.',
  'fastest-window':
    "A sample is the median pass of a process's fastest window, as format version 1 took it. Building and editing give the mean pass, and what happens once is timed once.",
}

const SYNTHETIC =
  'Unless a table says otherwise, synthetic members are shuffled and have two fractional fields. Their handlers are light: heavier ones shrink every margin.'

/** How the figures were made, and on what. */
export function method(results: Results): Section {
  const { machine, engines, contenders, conformance, notes, passes, command } = results
  const [fewest, most] = roundsOf(results) ?? [0, 0]
  const versions = new Set(
    contenders.flatMap((each) => (each.package && each.version ? `${each.package} ${each.version}` : [])),
  )
  const conforming = conformance.filter(({ passed }) => passed).length
  const items = [
    `Built code runs with one contender and workload in each process, in ${fewest < most ? `${fewest} to ` : ''}${counted(most, 'interleaved round')}. ${STATISTICS[results.statistic]} Trust the ratios, not the nanoseconds, and only for this machine and these engines.`,
    ...(results.userData ? [] : [SYNTHETIC]),
    "Two contenders are compared round by round. The figure is the 20% trimmed mean of the ratios' logarithms, with Yuen's 95% interval. " +
      `With too few rounds to trim, one process far slower than the rest counts as the next slowest.${fewest < LEAST_ROUNDS ? ` Under ${LEAST_ROUNDS} rounds the interval is not measured, but assumed: a factor of ${ASSUMED_SPREAD} either way.` : ''}`,
    'A use costs its entry and its first pass, timed in a fresh process, and then warm passes. Hand-written code is charged in the same way. Break-even is the number of passes from which a choice costs less than your own code.',
    `"Clearly faster" means saving at least ${DECISIVE_SAVING} of the time, in every round or with an interval below 1. ` +
      'Until something is, the choice is the package that takes what you have as it is, then the way with the least to set up, then the smaller package.',
    conformance.length > 0
      ? `${conforming} of ${counted(conformance.length, 'package')} passed the conformance suite. One that fails it, or whose checksum differs from the others', is not ranked.`
      : 'The conformance suite was not run.',
    ...notes,
  ]
  const blocks: Block[] = [
    { type: 'list', items },
    {
      type: 'table',
      caption: 'This run',
      head: ['What', 'Value'],
      rows: [
        row(
          'Machine',
          `${machine.cpu}, ${counted(machine.cores, 'core')}, ${figure(machine.memoryBytes / 2 ** 30)} GiB, ${machine.platform} on ${machine.arch}`,
        ),
        row('Engines', engines.map(engineLabel).join(', ')),
        row('Packages', [...versions].join(', ') || '–'),
        row('Commit', results.commit ?? 'not in a git checkout'),
        row('Run', `${results.mode}, ${counted(Math.round(results.seconds), 'second')}, ${results.createdAt}`),
      ],
    },
    {
      type: 'commands',
      lines: [
        ...(command ? ['# What measured these results. Names stand in for paths', command] : []),
        '# What draws this report again, from them alone',
        `polykind report results.json${passes ? ` --passes ${passes}` : ''}`,
      ],
    },
  ]
  return { title: 'Method and machine', blocks }
}
