/**
 * The base of a strategy's generic functions. Each strategy bundles its own copy of these types, and the compiler
 * cannot relate two copies of a conditional type. This signature, which is true to what such a call does, is what lets
 * a strategy's module be assigned to the `Strategy` of another copy.
 */
export interface Bundled {
  /** Throws `BAD_DEFINITION`: the arguments are missing. */
  (): never
}
