/** The ids of several members with one key, ascending. Those before `first`, and some after, no longer have it. */
interface Holders {
  ids: number[]
  first: number
  count: number
}

/** Finds the first member with a key, in constant time. One value can be a member many times over. */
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
    while (!this.has(holders.ids[holders.first]!, key)) holders.first++
    return holders.ids[holders.first]
  }

  add(key: unknown, id: number): void {
    let holders = this.holders.get(key)
    if (holders === undefined) return void this.holders.set(key, id)
    if (typeof holders === 'number') this.holders.set(key, (holders = { ids: [holders], first: 0, count: 1 }))
    const { ids } = holders
    const place = ids.findLastIndex((other) => other <= id) + 1
    if (ids[place - 1] === id) holders.first = Math.min(holders.first, place - 1)
    else {
      ids.splice(place, 0, id)
      holders.first = Math.min(holders.first, place)
    }
    holders.count++
  }

  /** Called once a member has lost the key. */
  remove(key: unknown): void {
    const holders = this.holders.get(key)
    if (typeof holders !== 'object' || --holders.count === 0) this.holders.delete(key)
    else if (holders.ids.length > 2 * holders.count) {
      holders.ids = holders.ids.filter((id) => this.has(id, key))
      holders.first = 0
    }
  }
}
