import type { Command } from 'commander'
import { describeInput, describeSurprises } from '../input/describe-input.ts'
import { objectsOption } from '../input/options.ts'
import { grouped, printable, shortened } from '../input/printable.ts'
import type { TaggedInput } from '../input/tagged-input.ts'

const LISTED_KINDS = 100
const BAR_WIDTH = 20

/** Adds `polykind profile`, which shows what `compare FILE` would read. */
export function registerProfile(program: Command): void {
  program
    .command('profile')
    .description('show the kinds in a file of tagged objects')
    .argument('<file>', 'JSON or JSON Lines, gzipped or not, or - for standard input')
    .option('--tag <field>', 'the field that holds the tag (default: detected)')
    .addOption(objectsOption())
    .option('--json', 'print only { "tag", "total", "kinds" }')
    .action(async (file: string, options: { tag?: string; objects?: string; json?: boolean }) => {
      const { readTagged } = await import('../input/read-tagged.ts')
      const input = await readTagged(file, { tag: options.tag, objects: options.objects })
      if (!options.json) return console.log([...describeInput(input), '', ...kindTable(input)].join('\n'))
      // The JSON has no place for what was left out, and that must not pass in silence.
      for (const line of describeSurprises(input)) console.error(line)
      const kinds = Object.fromEntries(input.kinds.map(({ name, count }) => [name, count]))
      console.log(printable(JSON.stringify({ tag: input.tag, total: input.total, kinds })))
    })
}

/** The name comes last, so that wide characters in it cannot push the columns apart. */
function kindTable({ kinds, total }: TaggedInput): string[] {
  const most = kinds[0]?.count ?? 1
  const width = Math.max('count'.length, grouped(most).length)
  const row = (count: string, share: string, bar: string, name: string) =>
    `${count.padStart(width)}  ${share.padStart(6)}  ${bar.padEnd(BAR_WIDTH)}  ${name}`
  const rows = kinds.slice(0, LISTED_KINDS).map(({ name, count }) => {
    const share = count / total < 0.0005 ? '<0.1%' : `${((100 * count) / total).toFixed(1)}%`
    const shown = name === '' || name !== name.trim() ? `"${name}"` : name
    return row(
      grouped(count),
      share,
      '#'.repeat(Math.round((BAR_WIDTH * count) / most)),
      printable(shortened(shown, 80)),
    )
  })
  const rest = kinds.length - rows.length
  return [
    row('count', 'share', '', 'kind'),
    ...rows,
    ...(rest > 0 ? [`and ${grouped(rest)} more; --json lists all`] : []),
  ]
}
