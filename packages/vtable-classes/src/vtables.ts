// A handler often refers to its own operation, so an operation whose handlers stayed in a vtable could never be
// collected. A slot is therefore only lent. It is emptied after the engine's next garbage collection, and an operation
// that is still in use fills a slot again.
import type { HandlerTable, KindInfo } from '@polykind/contract/kit'

/** One class's methods, by slot. For several dispatched arguments, a slot holds a table for those after the first. */
export type Vtable = HandlerTable

/** The slot of an operation that has none. It is empty in every vtable. */
export const NO_SLOT = 0

let registry: FinalizationRegistry<() => void> | undefined

/** Runs `action` after the next garbage collection, where the engine tells of those. */
function afterGarbageCollection(action: () => void): void {
  if (typeof FinalizationRegistry !== 'function') return
  registry ??= new FinalizationRegistry((held) => held())
  registry.register({}, action)
}

/** The vtables of one family's classes. */
export class Vtables {
  private readonly byKind = new Map<KindInfo, Vtable>()
  private readonly freeSlots: number[] = []
  private lastSlot = NO_SLOT
  /** For each slot that is lent, what to call when it is taken back. */
  private readonly lent = new Map<number, () => void>()

  /** The vtable of a kind's class. */
  of(kind: KindInfo): Vtable {
    if (!this.byKind.has(kind)) this.byKind.set(kind, [undefined])
    return this.byKind.get(kind)!
  }

  /** An empty slot, which is the caller's until `onReturn` is called. */
  lend(onReturn: () => void): number {
    if (!this.lent.size) afterGarbageCollection(() => this.lent.forEach((_, slot) => this.takeBack(slot)))
    const slot = this.freeSlots.pop() ?? ++this.lastSlot
    this.lent.set(slot, onReturn)
    return slot
  }

  fill(kind: KindInfo, slot: number, method: Vtable[number]): void {
    const vtable = this.of(kind)
    // An array with gaps would turn into a dictionary.
    while (vtable.length < slot) vtable.push(undefined)
    vtable[slot] = method
  }

  takeBack(slot: number): void {
    const onReturn = this.lent.get(slot)
    if (!onReturn) return
    for (const vtable of this.byKind.values()) if (slot < vtable.length) vtable[slot] = undefined
    this.lent.delete(slot)
    this.freeSlots.push(slot)
    onReturn()
  }
}
