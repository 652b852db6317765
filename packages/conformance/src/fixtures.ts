// Every fixture is built anew by the check that asks for it, so that no two checks share state.
import type { Callable, Declarations, Family, FamilyOptions, Subject, View } from './subject.ts'

/** A family with a trait, a kind with two parents, and one value of each kind. */
export function shapes({ family, kind, trait, operation }: Subject, options?: FamilyOptions) {
  const Shape = family(
    'Shape',
    { named: trait(), circle: kind(), rect: kind(), square: kind().is('rect', 'named') },
    options,
  )
  return {
    Shape,
    circle: Shape.make('circle', { r: 1 }),
    rect: Shape.make('rect', { w: 2, h: 3 }),
    square: Shape.make('square', { w: 4, h: 4, name: 'tile' }),
    width: operation('width', Shape).cases({ circle: (c) => 2 * c.r, rect: (r) => r.w }),
  }
}

/** Six shapes whose field `n` numbers them: rect 1, circle 2, square 3, circle 4, rect 5, square 6. */
export function scene(subject: Subject, options?: FamilyOptions) {
  const { Shape } = shapes(subject, options)
  const make = (name: string, n: number) => Shape.make(name, { n })
  const values = ['rect', 'circle', 'square', 'circle', 'rect', 'square'].map((name, at) => make(name, at + 1))
  const members = subject.collection(Shape)
  const ids = values.map((value) => members.add(value))
  return {
    Shape,
    make,
    values,
    members,
    idOf: (n: number) => ids[n - 1],
    number: subject.operation('number', Shape).cases({ _: (data) => data.n }),
    numbers: (some: Iterable<unknown>) => Array.from(some, (value) => Shape.data(value).n),
  }
}

/** Kinds with no parents. */
export function flatKinds({ kind }: Subject, names: readonly string[]): Declarations {
  return Object.fromEntries(names.map((name) => [name, kind()]))
}

/** `k0`, `k1` and so on. */
export function numberedNames(count: number): string[] {
  return Array.from({ length: count }, (_, index) => `k${index}`)
}

/** Things that are no value of any fixture's family. */
export function nonValues(): unknown[] {
  return [null, undefined, 42, 'circle', true, 1n, Symbol('circle'), {}, [], Object.create(null), { kind: 'blob' }]
}

/** The tag and fields of a value, as a plain object. */
export function contents(family: Family, value: unknown): object {
  return { ...family.data(value) }
}

/** Repeats an action often enough that caches fill. What changes only after thousands of calls is for long-runs.ts. */
export function heat(action: () => unknown): void {
  for (let round = 0; round < 300; round++) action()
}

/** Each method that passes over single members, called so that any `op` fits. */
export const singlePasses = {
  forEach: (view: View, op: Callable) => view.forEach(op),
  map: (view: View, op: Callable) => view.map(op),
  filter: (view: View, op: Callable) => view.filter(op),
  sum: (view: View, op: Callable) => view.sum(op),
  reduce: (view: View, op: Callable) => view.reduce(op, (count) => count + 1, 0),
}
