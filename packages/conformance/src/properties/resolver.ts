// Section 2 and the overrides and promotions of section 5, by brute force. It shares no code with any strategy.
import { isUnder, type Hierarchy } from './hierarchy.ts'

/** A case or an override. Of several with one signature, the last counts. */
export interface Entry {
  readonly keys: readonly string[]
  readonly label: string
  readonly isOverride?: boolean
}

/** An operation as plain data. */
export interface Model {
  readonly hierarchy: Hierarchy
  readonly entries: readonly Entry[]
  readonly symmetric?: boolean
  readonly promotions?: readonly (readonly [from: string, to: string])[]
}

/** An argument: its kind now, and a text that says where it came from. */
export interface Argument {
  readonly kind: string
  readonly name: string
}

interface Candidate {
  readonly keys: readonly string[]
  readonly entry: Entry
  readonly swapped: boolean
}

export type Failure = 'MISSING_CASE' | 'AMBIGUOUS_CASE'

function covers({ hierarchy }: Model, keys: readonly string[], names: readonly string[]): boolean {
  return names.every((name, at) => isUnder(hierarchy, name, keys[at]!))
}

export function candidatesFor(model: Model, kinds: readonly string[]): Candidate[] {
  const latest = new Map(model.entries.map((entry) => [String(entry.keys), entry]))
  const written = Array.from(latest.values(), (entry) => ({ keys: entry.keys, entry, swapped: false }))
  const mirrors = written
    .map(({ keys, entry }) => ({ keys: keys.toReversed(), entry, swapped: true }))
    .filter(({ keys }) => model.symmetric && !latest.has(String(keys)))
  return [...written, ...mirrors].filter(({ keys }) => covers(model, keys, kinds))
}

export function winnerFor(model: Model, kinds: readonly string[]): Candidate | Failure {
  const candidates = candidatesFor(model, kinds)
  if (candidates.length === 0) return 'MISSING_CASE'
  const best = candidates.filter((one) =>
    candidates.every((other) => other === one || !covers(model, one.keys, other.keys)),
  )
  const written = best.find((one) => !one.swapped)
  if (best.length === 2 && written && best.every(({ entry }) => entry === written.entry)) return written
  return best.length === 1 ? best[0]! : 'AMBIGUOUS_CASE'
}

/** Every way to convert the arguments in exactly so many steps, each way once. */
function conversions(model: Model, args: readonly Argument[], steps: number): Argument[][] {
  const [first, ...rest] = args
  if (!first) return steps === 0 ? [[]] : []
  const leaving = conversions(model, rest, steps).map((others) => [first, ...others])
  const converting = (steps === 0 ? [] : (model.promotions ?? []))
    .filter(([from]) => isUnder(model.hierarchy, first.kind, from))
    .flatMap(([, to]) => conversions(model, [{ kind: to, name: `${first.name}>${to}` }, ...rest], steps - 1))
  return [...leaving, ...converting]
}

/** The text that the handlers of `operations.ts` build for this call, or the code of its error. */
export function predict(model: Model, given: readonly Argument[]): string {
  // A shortest way uses no promotion twice on one argument.
  for (let steps = 0; steps <= given.length * (model.promotions?.length ?? 0); steps++) {
    const [way, rival] = conversions(model, given, steps)
      .map((args) => ({
        args,
        winner: winnerFor(
          model,
          args.map(({ kind }) => kind),
        ),
      }))
      .filter(({ winner }) => winner !== 'MISSING_CASE')
    if (!way) continue
    if (rival || typeof way.winner === 'string') return 'AMBIGUOUS_CASE'
    const { entry, swapped } = way.winner
    const args = swapped ? way.args.toReversed() : way.args
    const inner = entry.isOverride
      ? predict({ ...model, entries: model.entries.filter((other) => other !== entry) }, args)
      : args.map(({ name }) => name).join()
    return isFailure(inner) ? inner : `${swapped ? 'flipped ' : ''}${entry.label}(${inner})`
  }
  return 'MISSING_CASE'
}

export function isFailure(result: unknown): result is Failure {
  return result === 'MISSING_CASE' || result === 'AMBIGUOUS_CASE'
}
