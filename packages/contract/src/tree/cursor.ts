import type { Fields } from '../objects.ts'
import { edit } from './edit.ts'
import { dataIn, kindOf } from './layout.ts'
import { locate } from './list.ts'
import { ancestorsOf, keyOf, parentOf, type Place, type Slot } from './place.ts'

/** What a callback of a walk gets beside its node: the run-time form of `Cursor`. */
export class PlaceCursor {
  declare private readonly place: Place

  constructor(place: Place) {
    this.place = place
  }

  get parent(): Fields | undefined {
    return parentOf(this.place)?.node
  }

  get key(): Slot {
    return keyOf(this.place)
  }

  get index(): Slot {
    const { place } = this
    if (!place.above?.items) return undefined
    locate(place, place.above, place.above.items)
    return place.slot
  }

  get ancestors(): Fields[] {
    return ancestorsOf(this.place)
  }

  // Getters, so that a callback can destructure the controls and a node that needs none pays for none.

  get skip() {
    return () => void (this.place.skipped = true)
  }

  get stop() {
    return () => void (this.place.walk.stopped = true)
  }

  get remove() {
    return () => replace(this.place, [])
  }

  get replace() {
    return (given: unknown) => replace(this.place, given)
  }

  get insertBefore() {
    return (...nodes: unknown[]) => void edit(this.place, 'insertBefore', nodes)
  }

  get insertAfter() {
    return (...nodes: unknown[]) => void edit(this.place, 'insertAfter', nodes)
  }
}

function replace(place: Place, given: unknown): void {
  const several = Array.isArray(given)
  const nodes = edit(place, 'replace', several ? given : [given])
  const { oldValue = place.value, oldNode = place.node } = place.replacement ?? {}
  place.replacement = { nodes, several, oldValue, oldNode }
  if (nodes.length === 0) return
  const { family } = place.walk.layout
  place.value = nodes[0]
  place.node = dataIn(family, place.value)
  place.kind = kindOf(family, place.value)
}
