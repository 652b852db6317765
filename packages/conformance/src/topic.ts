import type { Path } from './result.ts'
import type { Subject } from './subject.ts'

/** The checks of one subject matter, keyed by the rule that each holds a strategy to. */
export interface Topic {
  readonly section:
    | '1. Families'
    | '2. Operations'
    | '3. Collections'
    | '4. Errors, limits and generated code'
    | '5. The open world'
    | 'A. Searching and saving collections'
    | 'B. Packed collections'
    | 'C. Guards and patterns'
    | 'D. Schemas'
    | 'E. Trees'
    | 'F. Reloading and copied values'
    | 'G. Same kinds and wrappers'
    | 'H. Promoting later'
    | 'I. Matching with coverage'
    | 'J. Live packed collections'
    | 'K. Exact saving'
    | 'L. Tree options'
  /** Set where the contract states the rules for one path alone. */
  readonly only?: Path
  readonly rules: Readonly<Record<string, (subject: Subject) => void>>
}
