import type { Entrant } from './entrant.ts'
import { quote } from './style.ts'

/** Source that gives a program a contender's code, as a value of the type `Given`. */
export interface Code<Given> {
  /** Whose it is. Two contenders never share a program, even where their code is the same. */
  label: string
  /** Imports and statements, at the top of a module. */
  declarations: string
  expression: string
  /** Never set: it only carries the type. */
  given?: Given
}

/** The exports of a contender's module, which the program states the type of. Hand-written code gets `undefined`. */
export function libraryOf<Given>({ label, module }: Entrant): Code<Given> {
  if (module === undefined) return { label, declarations: '', expression: 'undefined' }
  return { label, declarations: `import * as library from ${quote(module)}`, expression: 'library' }
}
