import { refuseValue, taggedKind, type Fields, type Hierarchy } from '@polykind/contract/kit'

/** What the places of one traversal share. */
export interface Journey {
  readonly family: Hierarchy
  stopped: boolean
}

/** A node that a traversal has reached, and where it hangs. It is the run-time form of `Cursor`. */
export class Place {
  declare node: Fields
  declare skipped: boolean
  declare readonly journey: Journey
  declare readonly above: Place | undefined
  declare readonly key: string | undefined
  /** The array that holds the node, if one does. */
  declare readonly array: unknown[] | undefined
  declare readonly index: number | undefined
  declare readonly depth: number

  constructor(journey: Journey, node: Fields, above?: Place, key?: string, array?: unknown[], index?: number) {
    this.node = node
    this.skipped = false
    this.journey = journey
    this.above = above
    this.key = key
    this.array = array
    this.index = index
    this.depth = above === undefined ? 1 : above.depth + 1
  }

  get parent(): Fields | undefined {
    return this.above?.node
  }

  // Getters, so that a callback can destructure the controls and a node that needs none pays for none.

  get skip(): () => void {
    return () => void (this.skipped = true)
  }

  get stop(): () => void {
    return () => void (this.journey.stopped = true)
  }

  get replace(): (node: Fields) => void {
    return (node) => {
      const { family } = this.journey
      if (!taggedKind(family, node)) refuseValue(family, node, 'replace')
      if (this.array) this.array[this.index!] = node
      else if (this.above) this.above.node[this.key!] = node
      this.node = node
    }
  }
}
