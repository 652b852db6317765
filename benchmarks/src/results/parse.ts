import * as v from 'valibot'
import { FORMAT_VERSION, resultsSchema, version1Schema, version2Schema, type Results } from './format.ts'

/** The text is not a results file that this build can read. */
export class ResultsError extends Error {
  override name = 'ResultsError'
}

/** Reads the text of a `results.json`. `source` names the file in errors. */
export function parseResults(text: string, source = 'results.json'): Results {
  let json: unknown
  try {
    json = JSON.parse(text.replace(/^\uFEFF/, ''))
  } catch (error) {
    throw new ResultsError(`${source} is not JSON: ${(error as Error).message}`)
  }
  if (typeof json !== 'object' || json === null || !('formatVersion' in json)) {
    throw new ResultsError(`${source} has no formatVersion, so it was not written by "polykind compare".`)
  }
  const results = inPresentVersion(json, source)
  checkReferences(results, source)
  return results
}

function inPresentVersion(json: { formatVersion: unknown }, source: string): Results {
  if (json.formatVersion === 1) return fromVersion1(validate(version1Schema, json, source))
  if (json.formatVersion === 2) return { ...validate(version2Schema, json, source), formatVersion: FORMAT_VERSION }
  if (json.formatVersion === FORMAT_VERSION) return validate(resultsSchema, json, source)
  const found = JSON.stringify(json.formatVersion)
  throw new ResultsError(
    `${source} has format version ${found}, and this polykind reads versions 1 to ${FORMAT_VERSION}.`,
  )
}

function validate<Schema extends v.GenericSchema>(
  schema: Schema,
  json: unknown,
  source: string,
): v.InferOutput<Schema> {
  const parsed = v.safeParse(schema, json, { abortEarly: true })
  if (parsed.success) return parsed.output
  const [issue] = parsed.issues
  throw new ResultsError(`${source} is damaged at ${v.getDotPath(issue) ?? 'its top'}: ${issue.message}`)
}

/** Spells out what version 1 took for granted. No figure changes. */
function fromVersion1(old: v.InferOutput<typeof version1Schema>): Results {
  return {
    ...old,
    formatVersion: FORMAT_VERSION,
    statistic: 'fastest-window',
    cells: old.cells.map((cell) =>
      cell.order === 'natural' ? cell : { ...cell, numbers: 'integer', variant: '2-fields' },
    ),
    quantities: [],
    bundles: old.bundles.map((bundle) => ({ program: 'operation', ...bundle })),
  }
}

function checkReferences(results: Results, source: string): void {
  const expect = (list: 'engines' | 'workloads' | 'contenders', id: string) => {
    if (results[list].some((entry) => entry.id === id)) return
    throw new ResultsError(`${source} is damaged: ${JSON.stringify(id)} is used, but is not among its ${list}.`)
  }
  for (const cell of results.cells) {
    expect('engines', cell.engine)
    expect('workloads', cell.workload)
    for (const { contender } of cell.measurements) expect('contenders', contender)
  }
  for (const { engine } of [...results.memory, ...results.quantities]) expect('engines', engine)
  const { memory, quantities, bundles, typeChecks, styles = [] } = results
  for (const { contender } of [memory, quantities, bundles, typeChecks, styles].flat()) expect('contenders', contender)
}

/** The text of a `results.json`, with one line for each cell so that it is small and a diff can be read. */
export function stringifyResults(results: Results): string {
  const fields = Object.entries(results)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => {
      const text =
        Array.isArray(value) && value.length > 0
          ? `[\n${value.map((entry) => `    ${JSON.stringify(entry)}`).join(',\n')}\n  ]`
          : JSON.stringify(value)
      return `  ${JSON.stringify(key)}: ${text}`
    })
  return `{\n${fields.join(',\n')}\n}\n`
}
