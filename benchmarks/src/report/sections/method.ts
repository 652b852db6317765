import { counted } from '../../input/printable.ts'
import { noiseOf, type Results } from '../../results/index.ts'
import { row, type Block, type Section } from '../document.ts'
import { engineLabel, figure } from '../wording.ts'

/** How the figures were made, and on what. */
export function method(results: Results): Section {
  const { machine, engines, contenders, notes } = results
  const noise = engines.map((engine) => `${figure(100 * noiseOf(results, engine.id))}% on ${engineLabel(engine)}`)
  const versions = new Set(
    contenders.flatMap((each) => (each.package && each.version ? [`${each.package} ${each.version}`] : [])),
  )
  const blocks: Block[] = [
    {
      type: 'list',
      items: [
        `Built code runs in plain processes, one contender and workload in each, and tinybench times whole passes. ${repeats(results)}`,
        "Every result is consumed. A contender whose checksum differs from the others' is marked as failed and is not ranked.",
        'A warm process is timed in short windows and gives the median pass of its fastest, which leaves out most of what other work on the machine adds. ' +
          'Building, churn, add, get and delete give the mean pass instead, and what happens once is timed once.',
        'A time is the median across processes. Its interval runs from the fastest process to the slowest.',
        'Two times tie when their intervals overlap, or when they differ by no more than the noise. ' +
          'The noise is how far the hand-written switch differed from itself under a second name, in three cells out of four, ' +
          `and never under 5%. Here it is ${noise.join(', ')}.`,
        "A package's twin is hand-written code in its style. The portable path is a package that generates no code. " +
          'The limit is hand-written loops over one packed array per kind.',
        'Trust the ratios, not the nanoseconds, and only for this machine and engine.',
        [
          'This report is drawn from ',
          { code: 'results.json' },
          ' alone, and ',
          { code: 'polykind report results.json' },
          ' draws it again.',
        ],
        ...notes,
      ],
    },
    {
      type: 'table',
      caption: 'This run',
      head: ['What', 'Value'],
      rows: [
        row(
          'Machine',
          `${machine.cpu}, ${counted(machine.cores, 'core')}, ${figure(machine.memoryBytes / 2 ** 30)} GiB`,
        ),
        row('System', `${machine.platform} on ${machine.arch}`),
        row('Engines', engines.map(engineLabel).join(', ')),
        row('Packages', [...versions].join(', ') || '–'),
        row('Commit', results.commit ?? 'not in a git checkout'),
        row('Run', `${results.mode}, ${counted(Math.round(results.seconds), 'second')}, ${results.createdAt}`),
      ],
    },
  ]
  return { title: 'Method and machine', blocks }
}

function repeats({ cells }: Results): string {
  const counts = new Set(cells.flatMap(({ measurements }) => measurements.map(({ samples }) => samples.length)))
  counts.delete(0)
  if (counts.size === 0) return ''
  const [fewest, most] = [Math.min(...counts), Math.max(...counts)]
  if (most === 1) return 'Each measurement had one process, so there are no intervals.'
  return `Each measurement had ${fewest < most ? `${fewest} to ${most}` : most} processes, interleaved with the others.`
}
