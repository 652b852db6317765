/**
 * A function of which the build has made textual copies. Engines keep type feedback for each function literal, so a
 * copy that serves one handler is optimised for that handler alone, as hand-written code would be.
 */
export interface Copies<Template> {
  /** The function as written. Any number of users may share it. */
  readonly shared: Template
  /** A copy that nobody has had, or `undefined` once they have run out. Take one only for code that is hot. */
  take(): Template | undefined
  /**
   * How many calls or members earn a copy now. The price rises steeply as the copies run low, so that code which is
   * busy for a while and then dropped leaves some for code that stays busy.
   */
  price(): number
}

/** A fresh copy runs slowly until the engine has optimised it, which takes about this many calls. */
const BASE_PRICE = 4096

/**
 * Asks the build for `count` copies of `template`, which must be written in place. A template is a factory: what it
 * takes becomes a constant in the function that it returns, provided that each copy is called once.
 *
 * @param made - Filled in by the build. Source that is run unbuilt has no copies, and gives the same results.
 */
export function copies<Template>(count: number, template: Template, made?: () => Template[]): Copies<Template> {
  let all: Template[] | undefined
  let left = count
  return {
    shared: template,
    take: () => (left > 0 ? (all ??= made?.())?.[--left] : undefined),
    price: () => BASE_PRICE * (count / left) ** 2,
  }
}
