/** Something that must hear at once when a family's kinds change. */
export interface Watcher {
  refresh(): void
}

/** Counts the changes to a family's kinds, and announces them. It keeps no watcher alive. */
export class Changes {
  /** Whoever can afford to look compares this with what it last saw, and need not watch. */
  count = 0
  private watchers: WeakRef<Watcher>[] = []
  private sweepAt = 0

  watch(watcher: Watcher): void {
    if (this.watchers.push(new WeakRef(watcher)) < this.sweepAt) return
    this.watchers = this.watchers.filter((each) => each.deref())
    this.sweepAt = 2 * this.watchers.length
  }

  announce(): void {
    this.count++
    for (const each of this.watchers) each.deref()?.refresh()
  }
}
