import type { Tag } from '@polykind/contract'
import { fail, isObject, reject, show, suggest } from '@polykind/contract/kit'
import type { BuiltIn, Complaints, Fields, KeysOf, MemberOf, Returned, TagsOf } from '@polykind/contract/kit'

/** The cases that a union allows: one for each tag, and `_` for the rest. */
export type Cases<Union, Field extends string> = {
  readonly [One in TagsOf<Union, Field> as `${One}`]?: ((member: MemberOf<Union, Field, One>) => unknown) | BuiltIn<One>
} & { readonly _?: (member: Union) => unknown }

/** Names the tags that the cases leave out, and the cases that are for no tag. */
export type Exhaustive<Written, Name extends string> = Complaints<
  | ('_' extends keyof Written ? never : `missing case: (${Exclude<Name, KeysOf<Written>>})`)
  | `unknown kind: ${Exclude<KeysOf<Written>, Name | '_'>}`
>

/**
 * Runs the case for a value's `kind`, with no family. A missing case is a compile error that names it. The cases are
 * built anew at each call, so for a hot loop, define an operation instead.
 *
 * @example `match(shape, { circle: (c) => c.r * 2, rect: (r) => r.w })`
 */
export function match<Union extends { readonly kind: Tag }, Written extends Cases<Union, 'kind'>>(
  value: Union,
  cases: Written & NoInfer<Exhaustive<Written, `${TagsOf<Union, 'kind'>}`>>,
): Returned<Written, [unknown]>
/**
 * Runs the case for the tag in the given field.
 *
 * @example `match(action, 'type', { add: (a) => a.amount, _: () => 0 })`
 */
export function match<Union extends object, Field extends keyof Union & string, Written extends Cases<Union, Field>>(
  value: Union,
  tagField: Field,
  cases: Written & NoInfer<Exhaustive<Written, `${TagsOf<Union, Field>}`>>,
): Returned<Written, [unknown]>
export function match(value: unknown, second: unknown, third?: unknown): unknown {
  const field = typeof second === 'string' ? second : 'kind'
  const cases = typeof second === 'string' ? third : second
  if (!isObject(cases)) reject('The cases of match', 'an object', cases)
  const tag = isObject(value) ? value[field] : undefined
  if (typeof tag !== 'string' && typeof tag !== 'number' && typeof tag !== 'boolean') {
    const found = isObject(value) ? `one whose ${show(field)} is ${show(tag)}` : show(value)
    fail('UNKNOWN_KIND', `match: expected an object with a tag in ${show(field)}, found ${found}.`)
  }
  const handler = caseFor(cases, String(tag))
  return typeof handler === 'function' ? handler(value) : reject(`The case for ${show(tag)}`, 'a function', handler)
}

function caseFor(cases: Fields, name: string): unknown {
  if (Object.hasOwn(cases, name)) return cases[name]
  if (Object.hasOwn(cases, '_')) return cases._
  return fail('MISSING_CASE', `match has no case for ${show(name)}.${suggest(name, Object.keys(cases))}`)
}
