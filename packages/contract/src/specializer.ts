/** Hands a value to generated code as an argument, and returns the identifier that stands for it there. */
export type Ref = (value: unknown) => string

/**
 * Carries a family's `specialize` option to a strategy that generates code; the four packages do not. The flag drops
 * when the engine refuses, so that it is asked only once.
 */
export interface Specializer {
  /** Whether to generate. */
  specialize: boolean
}
