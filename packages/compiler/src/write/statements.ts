// A use as statements: a `switch` for a table, and `if`s for branches.
import { casesOf, isTotal } from '../read/cases.ts'
import type { Branches, Choice, Entry, Handler, Level, Table, Use } from '../read/model.ts'
import { unwrap } from '../source/syntax.ts'
import { at, block, js, standingFor, type Code } from './code.ts'
import { matchesCondition, testCondition } from './conditions.ts'
import { withTemporaries, type Arguments, type Context } from './context.ts'
import { leave } from './exit.ts'
import { inlineStatements } from './inline.ts'
import { labelsFor, noCase, readTag, tagCheck } from './tags.ts'
import { evaluateValues } from './values.ts'

const handlerStatements = (handler: Handler, args: Arguments, context: Context): Code[] =>
  handler.kind === 'branches' ? branchStatements(handler, args, context) : inlineStatements(handler, args, context)

/** Whether a handler's statements may declare a name of the user's, and so need a block. */
const mayDeclare = (handler: Handler) =>
  handler.kind === 'written' && (handler.node.params.length > 0 || handler.node.body!.type === 'BlockStatement')

function branchStatements({ branches, fallback }: Branches, args: Arguments, outer: Context): Code[] {
  return withTemporaries(outer, (context) => {
    const ifs = branches.map(({ node, test, handler }) => {
      const condition = testCondition(test, args, context)
      return standingFor(node, js`if (${condition}) ${block(handlerStatements(handler, args, context), node)}`)
    })
    const last = handlerStatements(fallback.handler, args, context)
    const [first, ...rest] = mayDeclare(fallback.handler) && last.length > 1 ? [block(last, fallback.node)] : last
    return [...ifs, standingFor(fallback.node, first!), ...rest]
  })
}

function tableStatements(table: Table, args: Arguments, context: Context): Code[] {
  const tags = args.names.map(() => context.names.fresh('tag'))
  const reads = args.names.flatMap((value, place) => {
    const tag = tags[place]!
    const { usual, check } = tagCheck(value, tag, table, context)
    return [js`const ${tag} = ${readTag(value, table)};`, `if (typeof ${tag} !== ${usual}) ${check};`]
  })
  const failure = () => at(context.use!.call, `${noCase(tags, table, context)};`)

  function clause(labels: string, { node, leadsTo }: Entry, depth: number): Code {
    const body = leadsTo.kind === 'level' ? level(leadsTo, depth + 1) : handlerStatements(leadsTo, args, context)
    return standingFor(node, js`${labels} ${block(isTotal(leadsTo) ? body : [...body, 'break;'], node)}`)
  }

  /** These statements run on past their end if no case applies. */
  function level({ named, rest }: Level, depth: number): Code[] {
    const clauses = named.map((entry) => {
      const labels = labelsFor(entry.names, context).map((label) => `case ${label}:`)
      return clause(labels.join(' '), entry, depth)
    })
    const after: Code[] = []
    // A row of `_` also serves the combinations that a named row leaves out, so it follows the `switch`.
    if (rest?.leadsTo.kind === 'level') after.push(...level(rest.leadsTo, depth + 1))
    else if (rest) clauses.push(clause('default:', rest, depth))
    else if (tags.length === 1) clauses.push(js`default: ${failure()}`)
    return clauses.length ? [js`switch (${tags[depth]!}) ${block(clauses)}`, ...after] : after
  }

  const switches = level(table.top, 0)
  return [...reads, ...switches, ...(tags.length > 1 && !isTotal(table.top) ? [failure()] : [])]
}

/** Statements that make the choice for `args`, and hand its result to the context's exit. */
export function choiceStatements(choice: Choice, args: Arguments, context: Context): Code[] {
  if (choice.kind === 'table') return tableStatements(choice, args, context)
  if (choice.kind === 'branches') return branchStatements(choice, args, context)
  return withTemporaries(context, (inner) =>
    leave(matchesCondition(choice.pattern, args, inner), inner, inner.use!.call),
  )
}

export function useStatements(use: Use, outer: Context): Code[] {
  const context = { ...outer, use }
  const { steps, names } = evaluateValues(use, context)
  const [first, ...rest] = [
    ...steps.map(({ name, code }) => (name ? js`const ${name} = ${code};` : js`${code};`)),
    ...choiceStatements(use.choice, { names }, context),
  ]
  return [standingFor(use.call, first!), ...rest]
}

/** Whether every handler ends directly in the one `switch`, so that a plain `break` leaves the use. */
export function isOneSwitch({ choice, values }: Use, { file }: Context): boolean {
  if (choice.kind !== 'table' || values.length > 1) return false
  return casesOf(choice.top).every(({ handler }) => {
    if (handler.kind !== 'written') return handler.kind === 'named'
    return !file.source.functions.get(handler.node)!.hasReturn && !file.uses.has(unwrap(handler.node.body!))
  })
}
