import type { Span } from 'oxc-parser'
import { at, js, type Code } from './code.ts'
import type { Context } from './context.ts'
import { literal } from './text.ts'

/** Statements that hand a value, or none, to the context's exit. They map to `origin`. */
export function leave(value: Code | undefined, context: Context, origin: Span): Code[] {
  const { exit } = context
  if (exit?.kind !== 'break') return [at(origin, value ? js`return ${value};` : 'return;')]
  const jump = exit.label ? `break ${exit.label};` : 'break;'
  if (exit.result) return [at(origin, js`${exit.result} = ${value ?? literal(undefined, context)};`), jump]
  return value ? [at(origin, js`${value};`), jump] : [at(origin, jump)]
}
