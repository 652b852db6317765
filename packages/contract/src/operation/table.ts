import type { Call } from '../call.ts'
import { fail } from '../errors.ts'
import { readTable, showSignature, signatureId, type Case, type Definition } from './cases.ts'
import { createDispatcher, type Dispatcher } from './dispatcher.ts'
import { caseOf, createOverride, type Layer, type Stack } from './overrides.ts'

/** An operation's cases as they change. A change costs only its own entries; the rest waits for `dispatcher`. */
export interface Table {
  dispatcher(): Dispatcher
  extend(table: unknown): () => void
  override(table: unknown): () => void
  /** Forgets all that was worked out from the cases, for when a family has gained or lost kinds. */
  refresh(): void
}

export function createTable(definition: Definition, onChange: () => void): Table {
  /** By signature. A change replaces a stack and never writes to it, so a dispatcher's cases stay as they were. */
  const stacks = new Map<number, Stack>()
  let current: Dispatcher | undefined

  const stackOf = ({ keys }: Case) => stacks.get(signatureId(keys)) ?? []
  const dispatcher = () => (current ??= createDispatcher(definition, [...stacks.values()]))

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
  }
}
