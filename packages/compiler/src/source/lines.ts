/** How many of these ascending numbers are below `limit`. */
export function countBelow(ascending: readonly number[], limit: number): number {
  let low = 0
  let high = ascending.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (ascending[middle]! < limit) low = middle + 1
    else high = middle
  }
  return low
}

/** Where the lines of a text begin. Lines count from 0. */
export class Lines {
  readonly #starts = [0]

  constructor(text: string) {
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.#starts.push(at + 1)
  }

  lineAt(offset: number): number {
    return countBelow(this.#starts, offset + 1) - 1
  }

  /** Past the last line, it is `Infinity`. */
  startOf(line: number): number {
    return this.#starts[line] ?? Infinity
  }
}
