/** The ids of several members with one key, as a binary heap with the least first. Some may no longer have the key. */
interface Holders {
  heap: number[]
  count: number
}

function push(heap: number[], id: number): void {
  let at = heap.length
  for (let parent; at > 0 && heap[(parent = (at - 1) >> 1)]! > id; at = parent) heap[at] = heap[parent]!
  heap[at] = id
}

function dropLeast(heap: number[]): void {
  const last = heap.pop()!
  let at = 0
  for (let child; (child = 2 * at + 1) < heap.length; at = child) {
    if (child + 1 < heap.length && heap[child + 1]! < heap[child]!) child++
    if (heap[child]! >= last) break
    heap[at] = heap[child]!
  }
  heap[at] = last
}

/** Finds the first member with a key, without a search. One value can be a member many times over. */
export class MemberIndex {
  private readonly holders = new Map<unknown, number | Holders>()
  private readonly has: (id: number, key: unknown) => boolean

  /** @param has - Says whether the member with an id is still there, and has the key. */
  constructor(has: (id: number, key: unknown) => boolean) {
    this.has = has
  }

  first(key: unknown): number | undefined {
    const holders = this.holders.get(key)
    if (typeof holders !== 'object') return holders
    while (holders.heap.length > 1 && !this.has(holders.heap[0]!, key)) dropLeast(holders.heap)
    return holders.heap[0]
  }

  add(key: unknown, id: number): void {
    let holders = this.holders.get(key)
    if (holders === undefined) return void this.holders.set(key, id)
    if (typeof holders === 'number') this.holders.set(key, (holders = { heap: [holders], count: 1 }))
    push(holders.heap, id)
    holders.count++
  }

  /** Called once a member has lost the key. */
  remove(key: unknown): void {
    const holders = this.holders.get(key)
    if (typeof holders !== 'object' || --holders.count === 0) this.holders.delete(key)
    else if (holders.heap.length > 2 * holders.count) {
      // A sorted list is a heap.
      holders.heap = [...new Set(holders.heap)].filter((id) => this.has(id, key)).sort((one, other) => one - other)
    }
  }
}
