/**
 * A function of which the build has made textual copies. Engines keep type feedback for each function literal, so a
 * copy that serves one handler is optimised for that handler alone, as hand-written code would be.
 */
export interface Copies<Template> {
  /** The function as written. Any number of users may share it. */
  readonly shared: Template
  /** A copy that nobody has had, or `undefined` once they have run out. Take one only for code that is hot. */
  take(): Template | undefined
}

/**
 * Asks the build for `count` copies of `template`, which must be written in place. A template is a factory: what it
 * takes becomes a constant in the function that it returns, provided that each copy is called once.
 *
 * @param made - Filled in by the build. Source that is run unbuilt has no copies, and gives the same results.
 */
export function copies<Template>(count: number, template: Template, made?: () => Template[]): Copies<Template> {
  let left: Template[] | undefined
  return { shared: template, take: () => (left ??= made?.().slice(0, count))?.pop() }
}
