// What a use evaluates before it chooses.
import type { Node } from 'oxc-parser'
import type { Use } from '../read/model.ts'
import { isInitialised } from '../source/scope.ts'
import { unwrap } from '../source/syntax.ts'
import { moved, slice, type Code } from './code.ts'
import { codeOf, type Context } from './context.ts'
import { assignable } from './text.ts'

/** The name of a variable that gives the same value whenever it is read, and so needs no temporary. */
function steadyName(value: Node, { file }: Context): string | undefined {
  const reference = file.source.references.get(unwrap(value))
  if (!reference?.binding || reference.binding.changes || !isInitialised(reference)) return undefined
  return file.renames.get(reference.binding) ?? reference.node.name
}

/** An expression to evaluate, and the new variable that is to hold it, if any. */
export interface Step {
  name?: string
  code: Code
}

/** The steps that evaluate a use's arguments in the order of the text, and the variables that then hold its values. */
export function evaluateValues(use: Use, context: Context): { steps: Step[]; names: string[] } {
  const steps: (Step & { start: number })[] = use.earlyReads.map((node) => ({ start: node.start, code: slice(node) }))
  const names = use.values.map((value) => {
    const steady = steadyName(value, context)
    if (steady) return steady
    const name = context.names.fresh('value')
    steps.push({
      start: value.start,
      name,
      code: assignable(value, moved(value, codeOf(value, context))),
    })
    return name
  })
  return { steps: steps.sort((one, other) => one.start - other.start), names }
}
