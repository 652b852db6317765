/** Makes names that the file does not use, and that no function around this one has been given. */
export class Names {
  readonly #taken: ReadonlySet<string>
  readonly #counts: Map<string, number>

  constructor(taken: ReadonlySet<string>, counts = new Map<string, number>()) {
    this.#taken = taken
    this.#counts = counts
  }

  /** `tag`, then `tag_2`, and so on. */
  fresh(wanted: string): string {
    const base = wanted.replace(/(?<=.)(_\d+)+$/, '')
    for (;;) {
      const count = (this.#counts.get(base) ?? 0) + 1
      this.#counts.set(base, count)
      const name = count === 1 ? base : `${base}_${count}`
      if (!this.#taken.has(name)) return name
    }
  }

  /** The names for a function inside this one. Two such functions may use the same. */
  inner(): Names {
    return new Names(this.#taken, new Map(this.#counts))
  }
}
