import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { explainFileError } from '../input/input-error.ts'
import { stringifyResults, type Results } from '../results/index.ts'
import { replaceFiles } from './replace-files.ts'

/** Where the files of a report are. */
export interface ReportPaths {
  html: string
  markdown: string
  json: string
}

/**
 * Writes `results.json`, both pages in both formats, and the charts. A failure or an interruption leaves the
 * previous report whole. `json` is the text to store, for results that came from a file.
 *
 * @throws InputError when the directory cannot be written.
 */
export async function writeReport(
  results: Results,
  directory: string,
  json = stringifyResults(results),
): Promise<ReportPaths> {
  // The charting library is slow to load, and most commands never need it.
  const { CHART_PATH, drawReport } = await import('./draw-report.ts')
  const files = drawReport(results).set('results.json', json)
  const paths = {
    html: join(directory, 'report.html'),
    markdown: join(directory, 'report.md'),
    json: join(directory, 'results.json'),
  }
  try {
    // Only what the previous report showed is ours to remove.
    const pages = [...files.keys()].filter((name) => name.endsWith('.md')).map((name) => join(directory, name))
    const previous = pages.filter(existsSync).flatMap((page) => readFileSync(page, 'utf8').match(CHART_PATH) ?? [])
    replaceFiles(directory, files)
    for (const chart of previous) if (!files.has(chart)) rmSync(join(directory, chart), { force: true })
  } catch (error) {
    throw explainFileError(error, `write the report to ${directory}`)
  }
  return paths
}
