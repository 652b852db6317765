// Joins the brute-force resolver to a strategy: builds the operation that a model describes, and compares the two.
import { equal, outcome } from '../expect.ts'
import type { Builder, Data, Family, Operation, Subject, Table } from '../subject.ts'
import { tableOf, tuples } from '../tables.ts'
import { isUnder, kindsOf, namesOf, type Hierarchy } from './hierarchy.ts'
import { pick } from './hold.ts'
import { isFailure, predict, type Entry, type Model } from './resolver.ts'

/** The signature that some random numbers pick. `_` is twice as likely as any other key. */
export function signatureFrom(hierarchy: Hierarchy, arity: number, choices: readonly number[]): string[] {
  return choices.slice(0, arity).map((choice) => pick(['_', ...namesOf(hierarchy), '_'], choice))
}

/** One case for each distinct signature. */
export function entriesFrom(hierarchy: Hierarchy, arity: number, choices: readonly number[][]): Entry[] {
  const signatures = choices.map((some) => signatureFrom(hierarchy, arity, some))
  return Array.from(new Map(signatures.map((keys) => [keys.join(' '), keys])), ([label, keys]) => ({ keys, label }))
}

/** The conversions that some pairs of random numbers pick. */
export function promotionsFrom(hierarchy: Hierarchy, steps: readonly [number, number][]): [string, string][] {
  const kinds = kindsOf(hierarchy)
  const promotions: [string, string][] = []
  for (const step of steps) {
    const [from, to] = [pick(namesOf(hierarchy), step[0]), pick(kinds, step[1])]
    // The contract does not say which of two conversions from one kind to one target is taken.
    const overlaps = ([other, target]: [string, string]) =>
      target === to && kinds.some((kind) => isUnder(hierarchy, kind, from) && isUnder(hierarchy, kind, other))
    const isNew = !promotions.some((known) => overlaps(known) || String(known) === String([from, to]))
    if (isNew && !isUnder(hierarchy, to, from)) promotions.push([from, to])
  }
  return promotions
}

/** Handlers that say which of them ran, and with what. */
export function casesFor(entries: readonly Entry[]): Table {
  return tableOf(
    entries.map(({ keys, label }) => [keys, (...args: Data[]) => `${label}(${args.map(({ name }) => name)})`]),
  )
}

export function builderFor(subject: Subject, family: Family, arity: number, model: Model): Builder {
  let builder = subject.operation('random', ...Array.from({ length: arity }, () => family))
  if (model.symmetric) builder = builder.symmetric((result) => `flipped ${result}`)
  if (!model.promotions) return builder
  const convertTo = (to: string) => (data: Data) => family.make(to, { name: `${data.name}>${to}` })
  return builder.promoting(tableOf(model.promotions.map((step) => [step, convertTo(step[1])])))
}

/** Every call there is, with what the model says it gives. */
export function allCalls(model: Model, arity: number) {
  return tuples(Array.from({ length: arity }, () => kindsOf(model.hierarchy))).map((kinds) => {
    const args = kinds.map((kind, at) => ({ kind, name: `argument ${at + 1}` }))
    return { kinds, args, expected: predict(model, args) }
  })
}

type Calls = ReturnType<typeof allCalls>

/** Makes each call directly, and through a grouped pass where one fits. */
export function compareCalls(subject: Subject, family: Family, operation: Operation, calls: Calls): void {
  for (const { kinds, args, expected } of calls) {
    const values = args.map(({ kind, name }) => family.make(kind, { name }))
    equal(
      outcome(subject, () => operation(...values)),
      expected,
      `the call (${kinds})`,
    )
    if (values.length > 1) continue
    const grouped = subject.collection(family, values).grouped()
    equal(
      outcome(subject, () => grouped.map(operation)[0]),
      expected,
      `a grouped pass over ${kinds}`,
    )
  }
}

/** Compares `check()`, and whether `cases` accepts the table. */
export function compareGaps(subject: Subject, builder: Builder, table: Table, calls: Calls): void {
  const failing = (code: string) => calls.filter(({ expected }) => expected === code).map(({ kinds }) => kinds)
  equal(
    builder.partial(table).check(),
    { missing: failing('MISSING_CASE'), ambiguous: failing('AMBIGUOUS_CASE') },
    'check()',
  )
  // Of a table with both faults, either may be reported.
  const faults = calls.map(({ expected }) => expected).filter(isFailure)
  const defined = outcome(subject, () => typeof builder.cases(table))
  equal(defined, faults.find((fault) => fault === defined) ?? faults[0] ?? 'function', 'the result of cases')
}
