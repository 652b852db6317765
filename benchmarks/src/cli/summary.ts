import { printable } from '../input/index.ts'
import {
  compareIn,
  evaluateTargets,
  hasTwoModes,
  LEAST_ROUNDS,
  measuredText,
  median,
  timeOf,
  type Cell,
  type Conformance,
  type Results,
  type Target,
  type TargetCheck,
} from '../results/index.ts'
import { figure, paint, table } from './terminal.ts'

/** A strategy's verdict, and each broken rule with what was expected and what happened. */
export function conformanceLines({ strategy, passed, sections, failures }: Conformance): string[] {
  const total = sections.reduce((sum, section) => sum + section.total, 0)
  const verdict = passed
    ? paint('green', `passed all ${total} checks`)
    : paint('red', `failed ${failures.length} of ${total} checks`)
  const details = failures.flatMap(({ section, rule, path, expected, actual, diff }) => [
    `  ${section} (${path}): ${rule}`,
    ...(diff?.replace(/^/gm, '    ').split('\n') ?? [
      ...(expected === undefined ? [] : [`    expected: ${expected}`]),
      ...(actual === undefined ? [] : [`    actual:   ${actual}`]),
    ]),
  ])
  return [`${printable(strategy)}: ${verdict}`, ...details.flatMap((text) => text.split('\n')).map(printable)]
}

function cellLines(results: Results, cell: Cell): string[] {
  const { unit, baseline } = results.workloads.find(({ id }) => id === cell.workload)!
  const rows = cell.measurements.map(({ contender, samples }) => {
    const time = timeOf(cell, contender)
    if (!time) return [`  ${contender}`, 'failed']
    const against = (other: string | undefined) => {
      const ratio = other === undefined || other === contender ? undefined : compareIn(cell, contender, other)
      if (!ratio) return ''
      const interval = samples.length < LEAST_ROUNDS ? '' : ` (${ratio.low.toFixed(2)} to ${ratio.high.toFixed(2)})`
      return `${ratio.value.toFixed(2)}× ${other}${interval}`
    }
    const twin = results.contenders.find(({ id }) => id === contender)?.twin
    const yardsticks = [baseline, twin === baseline ? undefined : twin, `${contender}/release`]
    return [`  ${contender}`, figure(time.value), ...yardsticks.map(against), hasTwoModes(samples) ? 'two modes' : '']
  })
  const { kinds, members, order, numbers, variant, engine } = cell
  const where = [`${kinds} kinds`, `${figure(members)} members`, order, numbers, variant, engine].filter(Boolean)
  return [`${paint('bold', cell.workload)}: ${where.join(', ')}; ns per ${unit}`, ...table(rows)]
}

/** Every figure of a run, in tables small enough for a terminal. */
export function measurementLines(results: Results): string[] {
  const section = (heading: string[], rows: string[][]) => (rows.length === 0 ? [] : table([heading, ...rows]))
  return [
    ...results.cells.flatMap((cell) => cellLines(results, cell)),
    ...section(
      ['memory', 'engine', 'bytes per value', 'added by the collection'],
      results.memory.map(({ contender, engine, valueBytes, collectionBytes }) => [
        `  ${contender}`,
        engine,
        figure(valueBytes),
        figure(collectionBytes),
      ]),
    ),
    ...section(
      ['quantity', 'contender', 'engine', ''],
      results.quantities.map((each) => [
        `  ${each.id}`,
        each.contender,
        each.engine,
        `${figure(each.value)} ${each.unit}`,
      ]),
    ),
    ...section(
      ['size', 'program', 'minified', 'gzipped'],
      results.bundles.map((each) => [
        `  ${each.contender}`,
        each.program,
        figure(each.minifiedBytes),
        figure(each.gzippedBytes),
      ]),
    ),
    ...section(
      ['types', 'ms', 'instantiations'],
      results.typeChecks.map(({ contender, samples, instantiations = 0, failure }) =>
        failure === undefined
          ? [`  ${contender}`, figure(median(samples)), figure(instantiations)]
          : [`  ${contender}: ${failure}`],
      ),
    ),
  ]
}

/** Each wrong checksum and each crash. */
export function failureLines(results: Results): string[] {
  return results.cells.flatMap(({ workload, kinds, engine, measurements }) =>
    measurements.flatMap(({ contender, failure }) =>
      failure === undefined
        ? []
        : [`${paint('red', 'failed')} ${contender} in ${workload}, ${kinds} kinds, ${engine}: ${printable(failure)}`],
    ),
  )
}

function checkLine(check: TargetCheck): string {
  const { label, comparison, bound, note, openIn } = check
  const measured = measuredText(check)
  const found = measured === undefined ? [] : [`${measured} (${comparison} ${figure(bound)})`]
  if (openIn) found.push('more rounds could change this')
  return `    ${label}: ${[...found, ...(note === undefined ? [] : [printable(note)])].join('; ')}`
}

/** Of the checks that were met, the one nearest to its bound. */
function closest(checks: readonly TargetCheck[]): TargetCheck[] {
  const room = ({ value, bound }: TargetCheck) => (value === undefined ? Infinity : Math.abs(Math.log(value / bound)))
  return checks
    .filter(({ status }) => status === 'met')
    .sort((a, b) => room(a) - room(b))
    .slice(0, 1)
}

function oneTarget({ work, goal, status, checks }: Target): string[] {
  const missed = checks.filter((check) => check.status === 'missed')
  const verdict = status === 'not measured' && closest(checks).length > 0 ? 'met as far as measured' : status
  const colour = ({ met: 'green', missed: 'red', 'not measured': 'yellow' } as const)[status]
  return [
    `${paint(colour, verdict.padEnd(6))}  ${work}: ${goal}`,
    ...(missed.length > 0 ? missed : closest(checks)).map(checkLine),
  ]
}

/** Each target as met or missed, with every miss, or else the narrowest pass. A filtered run lists only what it touched. */
export function targetLines(results: Results, engine: string): string[] {
  const touched = ({ checks }: Target) => checks.some(({ status }) => status !== 'not measured')
  const targets = evaluateTargets(results, engine).filter((target) => !results.only || touched(target))
  return [paint('bold', `Targets on ${engine}`), ...targets.flatMap(oneTarget)]
}
