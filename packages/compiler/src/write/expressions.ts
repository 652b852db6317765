// A use where no statement can stand: a chain of `?:`.
import { casesOf } from '../read/cases.ts'
import type { Branches, Choice, Handler, Table, Use } from '../read/model.ts'
import { at, block, join, js, lines, nested, standingFor, type Code } from './code.ts'
import { matchesCondition, testCondition } from './conditions.ts'
import { inFunction, temporary, type Arguments, type Context } from './context.ts'
import { inlineExpression } from './inline.ts'
import { choiceStatements } from './statements.ts'
import { labelsFor, noCase, readTag, tagCheck } from './tags.ts'
import { evaluateValues } from './values.ts'

const handlerExpression = (handler: Handler, args: Arguments, context: Context): Code =>
  handler.kind === 'branches'
    ? js`(${nested(branchLines(handler, args, context))})`
    : inlineExpression(handler, args, context)

function branchLines({ branches, fallback }: Branches, args: Arguments, context: Context): Code[] {
  const tested = branches.map(({ node, test, handler }) =>
    standingFor(node, js`${testCondition(test, args, context)} ? ${handlerExpression(handler, args, context)} :`),
  )
  return [...tested, standingFor(fallback.node, handlerExpression(fallback.handler, args, context))]
}

function tableLines(table: Table, args: Arguments, context: Context): Code[] {
  const tags = args.names.map(() => temporary('tag', context))
  const written = args.names.flatMap((value, place) => {
    const tag = tags[place]!
    const { usual, check } = tagCheck(value, tag, table, context)
    return [js`${tag} = ${readTag(value, table)},`, `typeof ${tag} === ${usual} || ${check},`]
  })
  for (const { path, handler } of casesOf(table.top)) {
    const tests = path.flatMap(({ names }, place) => {
      const options = labelsFor(names, context).map((label) => `${tags[place]} === ${label}`)
      return options.length > 1 ? `(${options.join(' || ')})` : options
    })
    const { node } = path.at(-1)!
    const result = handlerExpression(handler, args, context)
    // The case of nothing but `_` is the last.
    if (!tests.length) return [...written, standingFor(node, result)]
    written.push(standingFor(node, js`${tests.join(' && ')} ? ${result} :`))
  }
  return [...written, at(context.use!.call, noCase(tags, table, context))]
}

function choiceLines(choice: Choice, args: Arguments, context: Context): Code[] {
  if (choice.kind === 'table') return tableLines(choice, args, context)
  return choice.kind === 'branches'
    ? branchLines(choice, args, context)
    : [matchesCondition(choice.pattern, args, context)]
}

/** Where no variable can be declared, an arrow that is called at once gives the statements a place. */
function calledAtOnce(use: Use, context: Context): Code {
  const { steps, names } = evaluateValues(use, context)
  const inner = inFunction(context)
  const parameters = steps.map(({ name }) => name ?? inner.names.fresh('unused')).join(', ')
  const body = block(choiceStatements(use.choice, { names }, inner))
  const args = steps.map(({ code }) => code)
  return js`(${standingFor(use.call, js`(${parameters}) => ${body}`)})(${join(args, ', ')})`
}

export function useExpression(use: Use, outer: Context): Code {
  const context = { ...outer, use }
  if (!context.temporaries) return calledAtOnce(use, context)
  const { steps, names } = evaluateValues(use, context)
  context.temporaries.push(...steps.flatMap(({ name }) => name ?? []))
  const parts = [
    ...steps.map(({ name, code }) => (name ? js`${name} = ${code},` : js`${code},`)),
    ...choiceLines(use.choice, { names }, context),
  ]
  if (use.choice.kind === 'test') return js`(${standingFor(use.call, join(parts, ' '))})`
  return js`(${nested([standingFor(use.call, lines(parts))])})`
}
