import { fail } from '../errors.ts'
import { taggedKind } from '../family/core.ts'
import { isUnder } from '../family/hierarchy.ts'
import type { Call } from '../call.ts'
import {
  asFunction,
  readTable,
  showSignature,
  signatureId,
  type Case,
  type Definition,
  type Signature,
} from './cases.ts'
import { createDispatcher, type Dispatcher } from './dispatcher.ts'
import { refuseCall } from './gaps.ts'

/** An operation's cases as they change. A change costs only its own entries; the rest waits for `dispatcher`. */
export interface Table {
  dispatcher(): Dispatcher
  extend(table: unknown): () => void
  override(table: unknown): () => void
  /** Forgets all that was worked out from the cases, for when a family has gained or lost kinds. */
  refresh(): void
}

/** A plain case has height 0, and each override a greater one than all before it. */
interface Layer extends Case {
  readonly height: number
}

/**
 * Whether `next` may go from an override to another signature, given by its bottom layer. It never goes to a more
 * specific one, which the call has passed already. Nor does it go sideways, by a mirror or a promotion, to a newer
 * override with nothing beneath it: that one's `next` could lead back here.
 */
function liesBeneath(other: Layer, entry: Layer, symmetric: boolean | undefined): boolean {
  const forms = symmetric ? [other.keys, [...other.keys].reverse()] : [other.keys]
  const isNarrower = (one: Signature, two: Signature) => one.every((key, at) => isUnder(key, two[at]!))
  const narrower = forms.map((keys) => isNarrower(keys, entry.keys))
  const wider = forms.map((keys) => isNarrower(entry.keys, keys))
  if (narrower[0] || (narrower[1] && !wider[1])) return false
  return other.height < entry.height || wider[0] || (!!wider[1] && !narrower[1])
}

export function createTable(definition: Definition, onChange: () => void): Table {
  const { name, families, otherwise, symmetric } = definition
  /** For each signature: its plain case, if it has one, under its overrides, oldest first. */
  const stacks = new Map<number, Layer[]>()
  let layers = 0
  let version = 0
  let current: Dispatcher | undefined

  const stackOf = ({ keys }: Case) => stacks.get(signatureId(keys)) ?? []
  const dispatcherFor = (kept: Layer[][]) =>
    createDispatcher(
      definition,
      kept.flatMap((stack) => stack.slice(-1)),
    )

  function refresh(): void {
    version++
    current = undefined
    onChange()
  }

  function change(entries: Layer[], edit: (stack: Layer[], entry: Layer) => Layer[]): void {
    for (const entry of entries) stacks.set(signatureId(entry.keys), edit(stackOf(entry), entry))
    refresh()
  }

  function add(entries: Layer[]): () => void {
    change(entries, (stack, entry) => (entry.height ? [...stack, entry] : [entry, ...stack]))
    return () => change(entries.splice(0), (stack, entry) => stack.filter((layer) => layer !== entry))
  }

  /** What would run without the entry, when its signature has nothing beneath it. */
  function fallBack(entry: Layer): Call {
    const rest = dispatcherFor(
      [...stacks.values()].filter(([bottom]) => bottom && liesBeneath(bottom, entry, symmetric)),
    )
    return (...args) => {
      // Handlers get data, so the kinds are read back from it. Data with no tag counts as the entry's own key.
      const kinds = entry.keys.map((key, at) => {
        const kind = families[at]!.representation.kindOf(args[at]) ?? taggedKind(families[at]!, args[at])
        return kind && isUnder(kind, key) ? kind : key
      })
      const call = rest.target(kinds)?.call
      if (call) return call(...args)
      if (!otherwise || rest.resolve(kinds).best.length) refuseCall(definition, rest, kinds)
      return otherwise(...args.map((arg, at) => families[at]?.representation.share?.(arg as never, kinds[at]!) ?? arg))
    }
  }

  function overriding(entry: Case): Layer {
    const height = ++layers
    let beneath: Call
    let seen: number
    const next: Call = (...args) => {
      if (seen !== version) {
        seen = version
        beneath = stackOf(entry).findLast((layer) => layer.height < height)?.handler ?? fallBack({ ...entry, height })
      }
      return beneath(...args)
    }
    const what = `What the override of ${name}${showSignature(entry.keys)} returns`
    return { ...entry, height, handler: asFunction(entry.handler(next), what) }
  }

  return {
    dispatcher: () => (current ??= dispatcherFor([...stacks.values()])),
    refresh,
    extend(table) {
      const entries = readTable(definition, table).map((entry) => ({ ...entry, height: 0 }))
      const duplicate = entries.find((entry) => stackOf(entry)[0]?.height === 0)
      if (duplicate) fail('DUPLICATE_CASE', `${name} already has a case for ${showSignature(duplicate.keys)}.`)
      return add(entries)
    },
    override: (table) => add(readTable(definition, table).map(overriding)),
  }
}
