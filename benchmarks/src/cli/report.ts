import { existsSync } from 'node:fs'
import { readFile, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { InvalidArgumentError, Option, type Command } from 'commander'
import { encodingOf } from '../input/decode.ts'
import { explainFileError, InputError } from '../input/input-error.ts'
import { printable } from '../input/printable.ts'
import { DEFAULT_PASSES } from '../report/advice/ways.ts'
import type { Results } from '../results/index.ts'

interface ReportOptions {
  out?: string
  passes?: number
  json?: boolean
  readme?: string
}

/** `--passes N`, which `compare` takes too. */
export function passesOption(): Option {
  const help = `passes over the same members that the advice assumes (default: ${DEFAULT_PASSES})`
  return new Option('--passes <count>', help).argParser((text) => {
    if (!/^[1-9]\d{0,14}$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 up.')
    return Number(text)
  })
}

/** Adds `polykind report`, which draws a report again from stored results. */
export function registerReport(program: Command): void {
  program
    .command('report')
    .description('draw a report again from stored results')
    .argument('<results>', 'a results.json that "polykind compare" wrote')
    .option('--out <dir>', 'where to write the report (default: beside the results)')
    .addOption(passesOption())
    .option('--json', 'print the advice as JSON, and write no report unless --out is given')
    .option(
      '--readme <file>',
      'also write the default package and its figures between the markers in this Markdown file',
    )
    .action(report)
}

async function report(file: string, options: ReportOptions): Promise<void> {
  const [{ parseResults }, { adviceAsJson, recommend, writeReport }] = await Promise.all([
    import('../results/index.ts'),
    import('../report/index.ts'),
  ])
  const text = await readText(file)
  const results = { ...parseResults(text, file), ...(options.passes && { passes: options.passes }) }
  // Made first, so that a file without markers is refused before anything is written.
  const readme = options.readme === undefined ? undefined : await readmeWith(results, options.readme)

  const written: string[] = []
  if (!options.json || options.out !== undefined) {
    const directory = options.out ?? dirname(file)
    const stored = join(directory, 'results.json')
    if (options.out === undefined && existsSync(stored) && (await readText(stored)) !== text)
      throw new InputError(`${stored} holds another run, which this would replace. Name a directory with --out DIR.`)
    const { html, markdown } = await writeReport(results, directory, text)
    written.push(html, markdown)
  }
  if (readme) {
    await writeFile(readme.path, readme.text).catch((error: unknown) => {
      throw explainFileError(error, `write ${readme.path}`)
    })
    written.push(readme.path)
  }
  if (options.json) console.log(JSON.stringify(adviceAsJson(results), null, 2).replace(/[^\n]+/g, printable))
  else console.log(`${recommend(results)}\n\n${printable(`Wrote ${written.join(' and ')}`)}`)
}

async function readmeWith(results: Results, path: string) {
  const { withResults } = await import('../report/readme.ts')
  return { path, text: withResults(await readText(path), results, path) }
}

async function readText(file: string): Promise<string> {
  try {
    const bytes = await readFile(file)
    // Windows PowerShell writes UTF-16 when it redirects.
    return new TextDecoder(encodingOf(bytes), { ignoreBOM: true }).decode(bytes)
  } catch (error) {
    throw explainFileError(error, `read ${file}`)
  }
}
