/**
 * A loop of which the build has made textual copies. Engines keep type feedback for each function literal, so a copy
 * that serves one handler is optimised for that handler alone, as a hand-written loop would be.
 */
export interface Copies<Template> {
  /** The function as written. Any number of handlers may share it. */
  readonly shared: Template
  /** A copy that nobody has had, or the shared function once they have run out. */
  take(): Template
  /** The share of the copies that is left, from 1 down to 0. */
  left(): number
}

/**
 * Asks the build (tsdown.copies.ts) for `count` copies of `template`, which must be an arrow function written in place.
 * A template is a factory: what it takes is a constant in what it returns, provided that each copy is called once. V8
 * makes an exception of `undefined`, so pass `false` for what is absent.
 *
 * @param made - Filled in by the build. Source that is run unbuilt has no copies, and gives the same results.
 */
export function textualCopies<Template>(count: number, template: Template, made?: () => Template[]): Copies<Template> {
  let unused: Template[] | undefined
  return {
    shared: template,
    take: () => (unused ??= made?.() ?? []).pop() ?? template,
    left: () => (unused ? unused.length / count : 1),
  }
}
