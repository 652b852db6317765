// Patterns as conditions. They read the data as `holds` does in the contract: the same fields, as often, in its order.
import type { Pattern } from '../read/model.ts'
import { join, js, type Code } from './code.ts'
import { temporary, type Arguments, type Context } from './context.ts'
import { inlineExpression } from './inline.ts'
import { global, isObject, literal, member, quoted } from './text.ts'

/** A value that is worked out once. The first mention of it assigns it, and the later ones are its name. */
interface Held {
  name: string
  first: Code
}

function hold(base: string, value: Code, context: Context): Held {
  const name = temporary(base, context)
  return { name, first: js`(${name} = ${value})` }
}

const isNaNPattern = (pattern: Pattern) => pattern.kind === 'constant' && Number.isNaN(pattern.value)

function fieldConditions(pattern: Pattern, data: Held, key: string, context: Context): Code[] {
  const read = [data.first, member(key)]
  const nothing = literal(undefined, context)
  const isThere = `${quoted(key)} in ${data.name}`
  if (pattern.kind === 'absent') return [js`${read} === ${nothing}`]
  if (pattern.kind === 'constant' && !isNaNPattern(pattern)) {
    const equals = js`${read} === ${literal(pattern.value, context)}`
    return pattern.value === undefined ? [equals, isThere] : [equals]
  }
  const field = hold('field', read, context)
  if (pattern.kind !== 'written' && pattern.kind !== 'named') return conditions(pattern, field, context)
  return [
    js`(${field.first} !== ${nothing} || ${isThere})`,
    inlineExpression(pattern, { names: [field.name] }, context),
  ]
}

function conditions(pattern: Pattern, { name, first }: Held, context: Context): Code[] {
  switch (pattern.kind) {
    case 'written':
    case 'named':
      return [inlineExpression(pattern, { names: [name] }, context)]
    case 'absent':
      return [js`${first} === ${literal(undefined, context)}`]
    case 'constant':
      return [isNaNPattern(pattern) ? js`${first} !== ${name}` : js`${first} === ${literal(pattern.value, context)}`]
    case 'array':
      return [
        js`${global('Array', context)}.isArray(${first})`,
        `${name}.length === ${pattern.fields.length}`,
        ...pattern.fields.flatMap(([key, part]) => fieldConditions(part, { name, first: name }, key, context)),
      ]
    case 'object': {
      if (!pattern.fields.length) return [isObject(name, first)]
      // A value of a family may wrap its data.
      const dataKey = context.file.helpers.name('dataKey', context.use!.from)
      const data = hold('data', `${name}[${dataKey}] ?? ${name}`, context)
      const again = { name: data.name, first: data.name }
      return [
        isObject(name, first),
        ...pattern.fields.flatMap(([key, part], at) => fieldConditions(part, at ? again : data, key, context)),
      ]
    }
  }
}

/** The test of a branch. A predicate gets all the arguments, and a pattern is for the first. */
export function testCondition(test: Pattern, args: Arguments, context: Context): Code {
  if (test.kind === 'written' || test.kind === 'named') return inlineExpression(test, args, context)
  const name = args.names[0]!
  return join(conditions(test, { name, first: name }, context), ' && ')
}

const hasPredicate = (pattern: Pattern): boolean =>
  'fields' in pattern ? pattern.fields.some(([, part]) => hasPredicate(part)) : 'node' in pattern

/** What `matches` gives: `true` or `false`, whatever a predicate returns. */
export function matchesCondition(pattern: Pattern, args: Arguments, context: Context): Code {
  const condition = testCondition(pattern, { names: args.names.slice(0, 1) }, context)
  return hasPredicate(pattern) ? js`!!(${condition})` : condition
}
