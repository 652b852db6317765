const IDS_PER_BUCKET = 4

/**
 * Which id is in which slot. Ids ascend with slots, so no hash table is needed: members that survived a compaction
 * have their ids listed, and those added since have consecutive ones, which are not stored at all.
 */
export class Ids {
  private readonly listed: Uint32Array | Float64Array
  private readonly firstUnlisted: number
  /** For each equal share of the listed range, the first slot in it. It narrows a search to a few neighbours. */
  private starts: Int32Array | undefined
  private readonly bucketsPerId: number

  constructor(listed: Uint32Array | Float64Array, firstUnlisted: number) {
    this.listed = listed
    this.firstUnlisted = firstUnlisted
    this.starts = undefined
    this.bucketsPerId = listed.length && listed.length / IDS_PER_BUCKET / (firstUnlisted - listed[0]!)
  }

  idAt(slot: number): number {
    const { listed } = this
    return slot < listed.length ? listed[slot]! : this.firstUnlisted + slot - listed.length
  }

  /** The slot of an id that has been given out, or -1 if a compaction dropped it. */
  slotOf(id: number): number {
    const { listed } = this
    if (id >= this.firstUnlisted) return id - this.firstUnlisted + listed.length
    if (listed.length === 0 || id < listed[0]!) return -1
    const starts = this.starts ?? this.index()
    const bucket = ((id - listed[0]!) * this.bucketsPerId) | 0
    let low = starts[bucket]!
    let high = starts[bucket + 1]!
    while (low < high) {
      const middle = (low + high) >>> 1
      const found = listed[middle]!
      if (found === id) return middle
      if (found < id) low = middle + 1
      else high = middle
    }
    return -1
  }

  private index(): Int32Array {
    const { listed, bucketsPerId } = this
    const starts = new Int32Array(Math.ceil(listed.length / IDS_PER_BUCKET) + 2)
    const first = listed[0]!
    for (let slot = 0; slot < listed.length; slot++) starts[(((listed[slot]! - first) * bucketsPerId) | 0) + 1]!++
    for (let bucket = 1; bucket < starts.length; bucket++) starts[bucket]! += starts[bucket - 1]!
    return (this.starts = starts)
  }
}

/** Room for `count` ids below `nextId`, in the narrowest array that holds them. */
export const idArray = (count: number, nextId: number): Uint32Array | Float64Array =>
  nextId < 2 ** 32 ? new Uint32Array(count) : new Float64Array(count)
