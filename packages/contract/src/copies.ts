/**
 * A function of which the build has made textual copies. Engines keep type feedback for each function literal, so a
 * copy that serves one handler is optimised for that handler alone, as hand-written code would be.
 */
export interface Copies<Template> {
  /** The function as written. Any number of users may share it. */
  readonly shared: Template
  /** A copy that nobody has had, or `undefined` once they have run out. Take one only for code that is hot. */
  take(): Template | undefined
  /** A copy while there is one, and the shared function after that. */
  best(): Template
  /**
   * How many calls or members earn a copy now. The price rises steeply as the copies run low, so that code which is
   * busy for a while and then dropped leaves some for code that stays busy.
   */
  price(): number
}

/** A fresh copy runs slowly until the engine has optimised it, which takes about this many calls. */
const BASE_PRICE = 4096

/** By how many base prices the price has risen once half of the copies are gone. */
const RISE = 8

/**
 * Asks the build for `count` copies of `template`, which must be written in place. A template is a factory: what it
 * takes becomes a constant in the function that it returns, provided that each copy is called once. V8 makes an
 * exception of `undefined`, so pass `false` or `''` for what is absent.
 *
 * @param made - Filled in by the build. Source that is run unbuilt has no copies, and gives the same results.
 */
export function copies<Template>(count: number, template: Template, made?: () => Template[]): Copies<Template> {
  let all: Template[] | undefined
  let left = count
  const take = () => (left > 0 ? (all ??= made?.() ?? [])[--left] : undefined)
  return {
    shared: template,
    take,
    best: () => take() ?? template,
    price: () => (left > 0 ? BASE_PRICE * (1 + (RISE * (count - left)) / left) : Infinity),
  }
}

/**
 * The same for a template that hands on `...rest`. In the copies it is written out as a fixed number of arguments, which
 * engines pass on for nothing. `counts` says how many copies to make for none, for one, and so on.
 *
 * @returns A function from the length of `rest` to its copies.
 */
export function copiesByArity<Template>(
  counts: readonly number[],
  template: Template,
  made?: (() => Template[])[],
): (arity: number) => Copies<Template> {
  const pools: Copies<Template>[] = []
  return (arity) => (pools[arity] ??= copies(counts[arity] ?? 0, template, made?.[arity]))
}

/** Returns a function that counts one call each time, and says whether the calls so far have earned the price. */
export function meter(price: () => number): () => boolean {
  let calls = 0
  let due = 0
  // A price only rises, so it is asked again only when the last one has been reached.
  return () => ++calls >= due && calls >= (due = price())
}
