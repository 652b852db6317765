import { InvalidArgumentError, Option, type Command } from 'commander'
import { objectsOption } from '../input/options.ts'
import { DEFAULT_OUT, type CompareOptions } from './compare-options.ts'
import { passesOption } from './report.ts'

const repeatable = (value: string, earlier: string[] = []) => [...earlier, value]

function parseRounds(text: string): number {
  if (!/^[1-9]\d?$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 to 99.')
  return Number(text)
}

const MORE_HELP = `
A cell is one workload on one engine, at one size and order.

Examples:
  polykind compare --quick
  polykind compare events.jsonl --tag type
  polykind compare --workload my-workload.mjs
  polykind compare --strategy ./my-strategy.ts
  polykind compare --only grouped,16,visitor
  polykind compare --check --engine node --engine chromium --engine firefox

Exit status: 0 when all is well; 1 when a contender fails conformance or a checksum,
or --check finds a target missed; 2 for bad input.`

/** Adds `polykind compare`. */
export function registerCompare(program: Command): void {
  program
    .command('compare')
    .description('run the conformance suite and the benchmarks, and write a report')
    .argument(
      '[file]',
      'measure on your own tagged objects: JSON or JSON Lines, gzipped or not, or - for standard input',
    )
    .addOption(new Option('--quick', 'a first look, in under a minute').conflicts('full'))
    .option('--full', 'every target, and more orders, sizes and rivals')
    .addOption(new Option('--check', 'measure every target and print it as met or missed').conflicts('workload'))
    .option('--out <dir>', `where the report goes (default: ${DEFAULT_OUT})`)
    .option(
      '--engine <path>',
      'measure on this Node, Bun, Chromium or Firefox instead; repeat it for several',
      repeatable,
    )
    .option(
      '--strategy <module>',
      'check this strategy and measure it beside the four; repeat it for several',
      repeatable,
    )
    .option('--release <dir>', 'also measure the packages in this built checkout of an earlier release')
    .option('--tag <field>', "the field that holds the tag in the file's objects (default: detected)")
    .addOption(objectsOption())
    .addOption(passesOption())
    .option('--workload <module>', 'measure your own handlers; see benchmarks/workload-template.mjs')
    .addOption(
      new Option('--only <terms>', 'print only some cells, such as call,16,visitor; no report unless --out is given')
        .argParser(repeatable)
        .conflicts('workload'),
    )
    .option(
      '--rounds <count>',
      'exactly this many rounds for every cell (default: as many as there is time for; with --quick, 1)',
      parseRounds,
    )
    .option('--keep <dir>', 'keep the generated programs there, to read or to profile')
    .addHelpText('after', MORE_HELP)
    .action(async (file: string | undefined, options: CompareOptions) => {
      // Loaded only now, so that --help and the other commands start at once.
      const { compare } = await import('./run-compare.ts')
      process.exitCode = await compare(file, options)
    })
}
