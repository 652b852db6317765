import type { Call } from '../call.ts'
import { fail } from '../errors.ts'
import { readTable } from './cases.ts'
import type { Definition } from './definition.ts'
import { createDispatcher, type Dispatcher } from './dispatcher.ts'
import { caseOf, createOverride, type Layer, type Stack } from './overrides.ts'
import { readPromotions, replacing, type Conversion } from './promotions.ts'
import type { Case } from './resolution.ts'
import { showSignature, signatureId } from './signature.ts'

/** An operation's cases as they change. A change costs only its own entries; the rest waits for `dispatcher`. */
export interface LiveCases {
  dispatcher(): Dispatcher
  extend(table: unknown): () => void
  override(table: unknown): () => void
  promote(table: unknown): () => void
  /** Forgets all that was worked out from the cases, for when a family has gained or lost kinds. */
  refresh(): void
}

export function createLiveCases(definition: Definition, onChange: () => void): LiveCases {
  /** By signature. A change replaces a stack and never writes to it, so a dispatcher's cases stay as they were. */
  const stacks = new Map<number, Stack>()
  /** What each call of `promote` gave, oldest first. */
  const promotions = new Set<readonly Conversion[]>()
  let current: Dispatcher | undefined

  const stackOf = ({ keys }: Case) => stacks.get(signatureId(keys)) ?? []
  const conversions = () => [...promotions].reduce(replacing, definition.conversions)
  const dispatcher = () =>
    (current ??= createDispatcher({ ...definition, conversions: conversions() }, [...stacks.values()]))

  function refresh(): void {
    current = undefined
    onChange()
  }

  function change(entries: Layer[], edit: (stack: Stack, entry: Layer) => Stack): void {
    for (const entry of entries) stacks.set(signatureId(entry.keys), edit(stackOf(entry), entry))
    refresh()
  }

  function add(entries: Layer[]): () => void {
    change(entries, (stack, entry) => (entry.over ? [...stack, entry] : [entry, ...stack]))
    return () => change(entries.splice(0), (stack, entry) => stack.filter((layer) => layer !== entry))
  }

  /** What lies beneath an override now. */
  function beneath(override: Layer): Call {
    const own = stackOf(override)
    const older = own.includes(override) ? own.slice(0, own.indexOf(override)) : own
    return caseOf(definition, override.keys, older, () => dispatcher().without(own)).handler
  }

  return {
    dispatcher,
    refresh,
    extend(table) {
      const entries = readTable(definition, table)
      const duplicate = entries.find((entry) => stackOf(entry).some((layer) => !layer.over))
      if (duplicate) {
        fail('DUPLICATE_CASE', `${definition.name} already has a case for ${showSignature(duplicate.keys)}.`)
      }
      return add(entries)
    },
    override: (table) => add(readTable(definition, table).map((entry) => createOverride(definition, entry, beneath))),
    promote(table) {
      const added = readPromotions(`${definition.name}.promote`, definition.families, table)
      promotions.add(added)
      refresh()
      return () => {
        if (promotions.delete(added)) refresh()
      }
    },
  }
}
