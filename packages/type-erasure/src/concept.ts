import type { AnyFamily, Data, DataFor, Name, ValueFor } from '@polykind/contract'
import { asFunction, coreOf, fail, isObject, planOf, refuseValue, reject } from '@polykind/contract/kit'
import { requireSame, show, suggest } from '@polykind/contract/kit'
import type { Accepted, Call, FamilyCore, Fields } from '@polykind/contract/kit'
import { NO_INDEX, type Handle, type RawHandle } from './handle.ts'
import type { Handles } from './representation.ts'

/** An operation with its first parameter replaced by `Self`. */
export type Rebound<Op, Self extends unknown[]> = Op extends (self: never, ...further: infer Further) => infer Result
  ? (...args: [...Self, ...Further]) => Result
  : never

/** A handler for each of a concept's operations. */
export type Handlers<Operations, Self> = { [Key in keyof Operations]: Rebound<Operations[Key], [data: Self]> }

/** For some of a concept's operations, a function from the handler beneath to a handler. */
export type Decorations<Operations, Self> = {
  [Key in keyof Operations]?: (next: Handlers<Operations, Self>[Key]) => Handlers<Operations, Self>[Key]
}

/** A named set of one-argument operations: what it takes to be printable, or drawable. */
export interface Concept<Of extends AnyFamily, Operations> {
  /** Makes a kind or trait model the concept, by adding a case to each operation. Returns a function that undoes it. */
  model<Key extends Name<Of>>(name: Key, handlers: Handlers<Operations, Data<Of, Key>>): () => void
  /** The operations bound to the handle, or `undefined` unless every one of them has a case for it. */
  ask(handle: Accepted<Of['~model']>): { [Key in keyof Operations]: Rebound<Operations[Key], []> } | undefined
  /** A new handle on the same data, in which some operations are wrapped. All else passes through. */
  decorate<Given extends Accepted<Of['~model']> & Handle>(
    handle: Given,
    wrappers: Decorations<Operations, Given['~handle'][1]>,
  ): Given
  /** The same for a thing that the family recognises. */
  decorate<Given extends Accepted<Of['~model']>>(
    thing: Given,
    wrappers: Decorations<Operations, DataFor<Of['~model'], Given>>,
  ): ValueFor<Of['~model'], Given>
  /** A new handle on the same data that has this concept as a role, whatever its kind. All else passes through. */
  give<Given extends Accepted<Of['~model']> & Handle>(
    handle: Given,
    handlers: Handlers<Operations, Given['~handle'][1]>,
  ): Given
  /** The same for a thing that the family recognises. */
  give<Given extends Accepted<Of['~model']>>(
    thing: Given,
    handlers: Handlers<Operations, DataFor<Of['~model'], Given>>,
  ): ValueFor<Of['~model'], Given>
  /** The same concept, typed for what `extend` returned for its family. */
  widen<Wider extends AnyFamily>(family: Wider): Concept<Wider, Operations>
}

type Operation = Call & { extend(table: object): () => void }

function createConcept(core: FamilyCore<Handles>, operations: ReadonlyMap<string, Operation>) {
  const { representation } = core
  const kindOf = (handle: unknown, member: string) =>
    representation.kindOf(handle) ?? refuseValue(core, handle, `concept.${member}`)

  /** The functions in `given`, by operation. With `all`, none may be left out. */
  function read(given: unknown, member: string, all: boolean): Map<Operation, Call> {
    if (!isObject(given)) reject(`The second argument of concept.${member}`, 'an object', given)
    const functions = new Map<Operation, Call>()
    for (const name of new Set([...Object.keys(given), ...(all ? operations.keys() : [])])) {
      const operation =
        operations.get(name) ??
        fail(
          'BAD_DEFINITION',
          `concept.${member}: there is no operation ${show(name)}.${suggest(name, operations.keys())}`,
        )
      functions.set(operation, asFunction(given[name], `concept.${member}: the entry for ${name}`))
    }
    return functions
  }

  const special = (data: unknown, own: RawHandle['~own']) =>
    Object.assign(representation.handle(NO_INDEX, data), { '~own': own })

  function withOwnCases(inner: RawHandle, index: number, cases: ReadonlyMap<Call, Call>): RawHandle {
    return special(inner['~data'], {
      index,
      caseFor: (operation) => cases.get(operation) ?? inner['~own']?.caseFor(operation),
    })
  }

  /** For a wrapper with no case, what it holds decides. */
  function hasCase(operation: Operation, given: unknown): boolean {
    const opened = new Set<unknown>()
    for (let value = given; !opened.has(value);) {
      const kind = representation.kindOf(value)
      if (kind && representation.ownCase!(value, operation)) return true
      const winner = kind && planOf(operation)!.resolution([kind]).winner
      if (!winner?.opens) return !!winner
      opened.add(value)
      value = (representation.data!(value) as Fields)[winner.opens.field]
    }
    return false
  }

  const concept = {
    model(name: string, handlers: unknown) {
      const undos: (() => void)[] = []
      const undo = () => undos.splice(0).forEach((one) => one())
      try {
        for (const [operation, handler] of read(handlers, 'model', true))
          undos.push(operation.extend({ [name]: handler }))
      } catch (error) {
        undo()
        throw error
      }
      return undo
    },
    ask(handle: unknown) {
      kindOf(handle, 'ask')
      const bound = []
      for (const [name, operation] of operations) {
        if (!hasCase(operation, handle)) return undefined
        bound.push([name, (...further: unknown[]) => operation(handle, ...further)])
      }
      return Object.fromEntries(bound)
    },
    decorate(given: unknown, wrappers: unknown) {
      const { index } = kindOf(given, 'decorate')
      const handle = representation.toValue(given)
      const cases = read(wrappers, 'decorate', false)
      const like = (data: unknown) =>
        handle['~own'] ? special(data, handle['~own']) : representation.handle(index, data)
      for (const [operation, wrapper] of cases) {
        const next: Call = (data, ...further) => operation(data === handle['~data'] ? handle : like(data), ...further)
        cases.set(operation, asFunction(wrapper(next), `What the wrapper of ${operation.name} returns`))
      }
      return withOwnCases(handle, index, cases)
    },
    give(given: unknown, handlers: unknown) {
      const { index } = kindOf(given, 'give')
      return withOwnCases(representation.toValue(given), index, read(handlers, 'give', true))
    },
    widen(wider: unknown) {
      requireSame(core, wider, 'The argument of concept.widen')
      return concept
    },
  }
  return concept
}

/**
 * Gathers one-argument operations of a family into a concept, which kinds can model from outside and handles can be
 * asked for. Make the operations with `.partial({})` to begin with no models.
 *
 * @example `concept(Cell, { print, width }).model('date', { print: (d) => d.toISOString(), width: () => 24 })`
 */
export function concept<
  Of extends AnyFamily,
  Operations extends Record<string, (self: never, ...further: never) => unknown>,
>(family: Of, operations: Operations): Concept<Of, Operations> {
  const core = coreOf<Handles>(family, 'The first argument of concept')
  if (!isObject(operations)) reject('The second argument of concept', 'an object of operations', operations)
  const entries = Object.entries<object>(operations)
  for (const [name, operation] of entries) {
    const families = planOf(operation)?.families
    if (families?.length !== 1 || families[0] !== core) {
      reject(`concept: ${name}`, `an operation on one argument of ${core.name}`, operation)
    }
  }
  return createConcept(core, new Map(entries as [string, Operation][])) as never
}
