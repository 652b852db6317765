import { scene } from '../../fixtures.ts'
import type { Callable, Collection, Family, Subject, View } from '../../subject.ts'

export interface SearchableView extends View {
  only(name: string): SearchableView
  grouped(): SearchableView
  find(op: Callable, ...further: unknown[]): unknown
  some(op: Callable, ...further: unknown[]): boolean
  every(op: Callable, ...further: unknown[]): boolean
  count(op: Callable, ...further: unknown[]): number
  deleteWhere(op: Callable, ...further: unknown[]): number
}

export interface Saved {
  formatVersion: unknown
  nextId: unknown
  members: unknown[][]
}

export interface Searchable extends SearchableView, Omit<Collection, keyof View> {
  idOf(member: unknown): number | undefined
  toJSON(): Saved
  save(): string
}

/** `collection` or `packed`. */
export type Create<Made = Searchable> = (family: Family, valuesOrSaved?: unknown) => Made

/** Rules that hold for both sorts of collection. */
export type SharedRules = Record<string, (subject: Subject, create: Create) => void>

export const collectionOf = (subject: Subject) => subject.collection as Create

/** The rules, for one sort. */
export function rulesFor(rules: SharedRules, creatorOf: (subject: Subject) => Create, prefix = '') {
  return Object.fromEntries(
    Object.entries(rules).map(([text, rule]) => [
      prefix + text,
      (subject: Subject) => rule(subject, creatorOf(subject)),
    ]),
  )
}

/** The six numbered shapes, in a collection of the given sort. */
export function sceneIn<Made extends Searchable>(subject: Subject, create: Create<Made>) {
  const { Shape, make, values, numbers } = scene(subject)
  const members = create(Shape)
  const ids = values.map((value) => members.add(value))
  return {
    Shape,
    make,
    values,
    members,
    numbers,
    idOf: (n: number) => ids[n - 1]!,
    /** The members' numbers, whatever their order. */
    left: () => numbers(members).sort((one, other) => one - other),
    above: subject.operation('above', Shape).cases({ _: (data, limit) => data.n > Number(limit) }),
  }
}
