import { requireSame } from '../family/core.ts'
import { saveExactly, writeSaved, type Contents } from '../saved/index.ts'
import type { SavedCollection } from '../types/saved.ts'
import { Selection } from './selection.ts'
import type { Store } from './store.ts'
import { StoreView } from './view.ts'

/** The run-time form of `Collection`, for every sort of store. */
export class StoreCollection extends StoreView {
  constructor(store: Store) {
    super(store, new Selection(store.family, [], false))
  }

  add(value: unknown): number {
    return this.store.add(value)
  }

  get(id: number): unknown {
    return this.store.get(id)
  }

  set(id: number, value: unknown): this {
    this.store.set(id, value)
    return this
  }

  idOf(member: unknown): number | undefined {
    return this.store.idOf(member)
  }

  delete(idOrMember: unknown): boolean {
    // A number is always an id, even where a foreign kind has numbers for data.
    const id = typeof idOrMember === 'number' ? idOrMember : this.store.idOf(idOrMember)
    return id !== undefined && this.store.delete(id)
  }

  clear(): void {
    this.store.clear()
  }

  widen(wider: unknown): this {
    requireSame(this.store.family, wider, 'The argument of widen')
    return this
  }

  override toJSON(): SavedCollection {
    return writeSaved(this.contents())
  }

  save(): string {
    return saveExactly(this.contents())
  }

  private contents(): Contents {
    const { store } = this
    const { family, nextId } = store
    return { family, nextId, entries: this.entries(), idOfReference: store.idOfReference?.bind(store) }
  }
}
