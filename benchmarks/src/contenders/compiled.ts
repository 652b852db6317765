import { compile } from '@polykind/compiler'
import type { Code } from './code.ts'
import type { Entrant } from './entrant.ts'
import { quote } from './style.ts'

/** The code as the entrant ships it: through the compiler if it is compiled, and otherwise as it is. */
export function asShipped<Given>(entrant: Entrant, code: Code<Given>): Code<Given> {
  if (entrant.role !== 'compiled') return code
  // The compiler knows the package by its name, and a program imports it by its URL.
  const [name, url] = [entrant.package!, entrant.module!]
  const { code: compiled, skipped } = compile(code.declarations.replaceAll(quote(url), quote(name)), 'program.js')
  if (skipped[0]) throw new Error(`The compiler left a use as it was, so it cannot be timed: ${skipped[0].reason}`)
  return { ...code, declarations: compiled.replace(new RegExp(`(['"])${name}\\1`, 'g'), () => quote(url)) }
}
