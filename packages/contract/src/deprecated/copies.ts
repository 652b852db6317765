/** @deprecated A function and its textual copies. Only the function itself is left. */
export interface Copies<Template> {
  /** The function as written. */
  readonly shared: Template
  /** Gives `undefined`, as it does once the copies have run out. */
  take(): Template | undefined
  /** Gives the function as written. */
  best(): Template
  /** Gives `Infinity`, as it does once the copies have run out. */
  price(): number
}

/** @deprecated `operationFactory` accepts one, and never calls it. */
export type Price = (count: number, dispatched: number) => number

/** @deprecated Copies of a call path make it no faster. Call `template` itself. */
export function copies<Template>(_count: number, template: Template, _made?: () => Template[]): Copies<Template> {
  return { shared: template, take: () => undefined, best: () => template, price: () => Infinity }
}

/** @deprecated Copies of a call path make it no faster. Call `template` itself. */
export function copiesByArity<Template>(
  _counts: readonly number[],
  template: Template,
  _made?: (() => Template[])[],
): (arity: number) => Copies<Template> {
  const only = copies(0, template)
  return () => only
}
