// The checks build families at random and pass bad input on purpose, which the contract's public types exist to
// forbid. So they see a strategy through the loose types here, and `subjectFor` holds the one cast.
import type { Strategy } from '@polykind/contract'
import type { Path } from './result.ts'

/** Any data. The fields that the fixtures compute with are typed. */
export interface Data {
  [field: string]: unknown
  kind: string
  name: string
  n: number
  r: number
  w: number
  h: number
}

export type Handler = (...args: Data[]) => unknown
export type Callable = (...args: unknown[]) => unknown
export type Override = (next: Handler) => Handler
export type Undo = () => void

export interface Table<Entry = Handler> {
  [key: string]: Entry | Table<Entry>
}

export interface Declaration {
  is(...parents: string[]): Declaration
  tagged(tag: unknown): Declaration
}

export type Declarations = Record<string, Declaration>

export interface FamilyOptions {
  tag?: string
  open?: boolean
  specialize?: boolean
}

export interface Family {
  readonly name: string
  readonly kinds: readonly string[]
  readonly reviver: (key: string, value: unknown) => unknown
  make(name: string, fields?: object): unknown
  from(data: unknown): unknown
  data(value: unknown): Data
  toPlain(value: unknown): Data
  kindOf(value: unknown): string
  has(candidate: unknown): boolean
  is(value: unknown, name: string): boolean
  as(value: unknown, name: string): Data
  extend(kinds: Declarations): Family
}

export interface Operation extends Callable {
  check(): { missing: string[][]; ambiguous: string[][] }
  explain(...names: string[]): { chosen: string[] | undefined; candidates: string[][] }
  caseFor(...names: string[]): Handler
  extend(table: Table): Undo
  override(table: Table<Override>): Undo
  widen(...families: Family[]): Operation
}

export interface Builder {
  takes(): Builder
  returns(): Builder
  symmetric(flip?: (result: unknown) => unknown): Builder
  otherwise(fallback: Callable): Builder
  promoting(conversions: Table): Builder
  cases(table: Table): Operation
  partial(table: Table): Operation
}

export interface View extends Iterable<unknown> {
  readonly size: number
  only(name: string): View
  grouped(): View
  entries(): IterableIterator<[number, unknown]>
  data(): IterableIterator<Data>
  forEach(op: Callable, ...further: unknown[]): void
  map(op: Callable, ...further: unknown[]): unknown[]
  filter(op: Callable, ...further: unknown[]): unknown[]
  sum(op: Callable, ...further: unknown[]): number
  reduce<Total>(op: Callable, combine: (total: Total, result: unknown) => Total, initial: Total): Total
  forEachPair(op: Callable, ...further: unknown[]): void
  findPairs(op: Callable, ...further: unknown[]): [unknown, unknown][]
  forEachAcross(other: View, op: Callable, ...further: unknown[]): void
}

export interface Collection extends View {
  add(value: unknown): number
  get(id: unknown): unknown
  set(id: unknown, value: unknown): Collection
  delete(id: unknown): boolean
  clear(): void
  widen(family: Family): Collection
}

/** A strategy whose families all take one path. */
export interface Subject {
  readonly strategy: { name: string; contractVersion: number }
  readonly DispatchError: abstract new (...args: never[]) => Error & { code: string; issues?: readonly unknown[] }
  family(name: string, kinds: Declarations, options?: FamilyOptions): Family
  familyOf(): (name: string, tags: unknown[], options?: FamilyOptions & { traits?: Record<string, string[]> }) => Family
  kind(schema?: unknown): Declaration
  trait(schema?: unknown): Declaration
  operation(name: string, ...families: Family[]): Builder
  collection(family: Family, values?: Iterable<unknown>): Collection
  readonly path: Path
  /** The module as it was handed in. */
  readonly exports: Readonly<Record<string, unknown>>
}

export function subjectFor(strategy: Strategy, path: Path): Subject {
  const loose = strategy as unknown as Subject & Subject['exports']
  const specialize = path === 'specialised'
  return {
    ...loose,
    exports: loose,
    path,
    family: (name, kinds, options) => loose.family(name, kinds, { ...options, specialize }),
    familyOf: () => (name, tags, options) => loose.familyOf()(name, tags, { ...options, specialize }),
  }
}

/** A module that lacks a name fails a check, and must still get its report. */
export function nameOf(strategy: Strategy): string {
  const name: unknown = strategy.strategy?.name
  return typeof name === 'string' && name !== '' ? name : 'unnamed'
}

/** Passes off bad input as good, for a check on how it is refused. */
export function illTyped(input: unknown): never {
  return input as never
}
