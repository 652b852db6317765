import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { Command } from 'commander'
import { explainFileError, InputError } from '../input/input-error.ts'
import { printable } from '../input/printable.ts'

/** Adds `polykind report`, which draws a report again from stored results. */
export function registerReport(program: Command): void {
  program
    .command('report')
    .description('draw a report again from stored results')
    .argument('<results>', 'a results.json that "polykind compare" wrote')
    .option('--out <dir>', 'where to write the report (default: beside the results)')
    .action(async (file: string, options: { out?: string }) => {
      const [{ parseResults }, { recommend, writeReport }] = await Promise.all([
        import('../results/index.ts'),
        import('../report/index.ts'),
      ])
      const text = await readText(file)
      const results = parseResults(text, file)
      const directory = options.out ?? dirname(file)
      const stored = join(directory, 'results.json')
      if (options.out === undefined && existsSync(stored) && (await readText(stored)) !== text)
        throw new InputError(`${stored} holds another run, which this would replace. Name a directory with --out DIR.`)
      const { html, markdown } = await writeReport(results, directory, text)
      console.log(`${recommend(results)}\n\n${printable(`Wrote ${html} and ${markdown}`)}`)
    })
}

async function readText(file: string): Promise<string> {
  try {
    return await readFile(file, 'utf8')
  } catch (error) {
    throw explainFileError(error, `read ${file}`)
  }
}
