// A key that stands for several names. It is a string, since only a string can be a computed key that the compiler reads.
import { fail, reject, show } from './errors.ts'

/** Begins the key, and parts its names. It is a control character, which no person puts in a tag. */
const MARK = '\u001f'

/** What `anyOf` takes: whatever can be a tag, or be its own. */
export type Listed = string | number | boolean | null | undefined

/** The key for these names: `AnyOf<['up', 0]>` is `'\u001fup\u001f0'`. It is `string` unless the list is spelt out. */
export type AnyOf<Names extends readonly Listed[], Key extends string = ''> = Names extends readonly []
  ? Key
  : Names extends readonly [infer First extends Listed, ...infer Rest extends readonly Listed[]]
    ? AnyOf<Rest, `${Key}${typeof MARK}${First}`>
    : string

/** Any key that `anyOf` makes. */
export type SomeAnyOf = `${typeof MARK}${string}`

/** The names in a key, in order. A key that `anyOf` did not make is its own only name. */
export type NamesIn<Key extends string, Before extends string[] = []> = Key extends `${typeof MARK}${infer Listing}`
  ? Listing extends `${infer First}${typeof MARK}${infer Rest}`
    ? NamesIn<`${typeof MARK}${Rest}`, [...Before, First]>
    : [...Before, Listing]
  : [Key]

const isListable = (x: unknown) =>
  typeof x === 'string' ? x !== '_' && !x.includes(MARK) : typeof x === 'number' || typeof x === 'boolean' || x == null

/**
 * A key that gives several tags one handler, in `match` or in any table of cases. The handler gets their union.
 *
 * @example `match(key, { [anyOf('up', 'down')]: () => 'vertical', _: () => 'horizontal' })`
 */
export function anyOf<const Names extends readonly Listed[]>(...names: Names): AnyOf<Names> {
  if (!names.length) fail('BAD_DEFINITION', 'anyOf needs at least one name.')
  const seen: string[] = []
  let key = ''
  for (const given of names) {
    if (!isListable(given)) reject('A name in anyOf', 'a kind, a trait or a tag', given)
    const name = String(given)
    if (seen.includes(name)) fail('DUPLICATE_CASE', `anyOf names ${show(name)} twice.`)
    seen.push(name)
    key += MARK + name
  }
  return key as AnyOf<Names>
}

/** The names in a key that `anyOf` made, or `undefined` for any other key. */
export const namesIn = (key: string): readonly string[] | undefined =>
  key[0] === MARK ? key.slice(1).split(MARK) : undefined
