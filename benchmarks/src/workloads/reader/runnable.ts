import type { Code } from '../../contenders/code.ts'
import { asShipped } from '../../contenders/compiled.ts'
import type { Entrant } from '../../contenders/entrant.ts'
import { quote } from '../../contenders/style.ts'
import type { Problem, WayId } from './problem.ts'
import type { Reader } from './reader.program.ts'
import { asJavaScript, readerModule } from './source.ts'

/** The source with its library's name replaced by `address`. */
export function importingFrom(address: string, source: string, { package: name, id }: Entrant): string {
  return source.replace(`from '${name ?? id}'`, () => `from ${quote(address)}`)
}

/** JavaScript that imports the entrant's own build, and has been through the compiler if the entrant is compiled. */
export function runnable(source: string, entrant: Entrant): string {
  const declarations = importingFrom(entrant.module ?? '', asJavaScript(source), entrant)
  return asShipped(entrant, { label: entrant.label, declarations, expression: '' }).declarations
}

export function readerCode(problem: Problem, entrant: Entrant, way: WayId): Code<Reader> {
  const declarations = runnable(readerModule(problem, entrant, way), entrant)
  return { label: entrant.label, declarations, expression: 'reader' }
}
