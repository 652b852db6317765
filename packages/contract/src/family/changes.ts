/** Something that must hear at once when a family's kinds change. */
export interface Watcher {
  refresh(): void
}

type Held = { deref(): Watcher | undefined }

/** Hermes and older workerd have no `WeakRef`. There a watcher lives as long as its family. */
const hold = (watcher: Watcher): Held =>
  typeof WeakRef === 'function' ? new WeakRef(watcher) : { deref: () => watcher }

/** Counts the changes to a family's kinds, and announces them. It keeps no watcher alive. */
export class Changes {
  /** Whoever can afford to look compares this with what it last saw, and need not watch. */
  count = 0
  private watchers: Held[] = []
  private sweepAt = 0

  watch(watcher: Watcher): void {
    if (this.watchers.push(hold(watcher)) < this.sweepAt) return
    this.watchers = this.watchers.filter((each) => each.deref())
    this.sweepAt = 2 * this.watchers.length
  }

  announce(): void {
    this.count++
    for (const each of this.watchers) each.deref()?.refresh()
  }
}
