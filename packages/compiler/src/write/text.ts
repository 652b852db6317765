// Small pieces of JavaScript.
import type { Node } from 'oxc-parser'
import type { Constant } from '../read/model.ts'
import { isFunction, unwrap } from '../source/syntax.ts'
import { js, type Code } from './code.ts'
import type { Context } from './context.ts'

/** A global, even where the file declares that name. */
export const global = (name: string, { file }: Context): string =>
  file.source.declared.has(name) ? `globalThis.${name}` : name

export function literal(value: Constant, context: Context): string {
  if (typeof value === 'string') return quoted(value)
  if (typeof value === 'bigint') return `${value}n`
  if (value === Infinity || value === -Infinity) return `${value < 0 ? '-' : ''}${global('Infinity', context)}`
  return value === undefined ? global('undefined', context) : String(value)
}

export const quoted = (text: string): string =>
  /^[\w $/:.-]*$/.test(text)
    ? `'${text}'`
    : JSON.stringify(text).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029')

/** `.name`, `[0]` or `['some name']`. */
export function member(key: string): string {
  if (/^[a-z_$][\w$]*$/i.test(key)) return `.${key}`
  return `[${/^(0|[1-9]\d{0,8})$/.test(key) ? key : quoted(key)}]`
}

export const isObject = (name: string, firstRead: Code = name): Code =>
  js`typeof ${firstRead} === 'object' && ${name} !== null`

const TIGHT =
  /^(Identifier|Literal|TemplateLiteral|JSX\w+|(Parenthesized|Member|Call|Chain|Array|Unary|Binary)Expression)$/

/** The code of `node`, fit to stand beside `&&` or `?`. */
export const operand = (node: Node, code: Code): Code => (TIGHT.test(node.type) ? code : js`(${code})`)

/** The code of `node`, fit to be assigned. A function or a class would take the variable's name for its own. */
export function assignable(node: Node, code: Code): Code {
  const inner = unwrap(node)
  return isFunction(inner) || inner.type === 'ClassExpression' ? js`(0, ${code})` : code
}
