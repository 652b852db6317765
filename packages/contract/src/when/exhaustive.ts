import { fail, show } from '../errors.ts'
import { isObject, type Fields } from '../objects.ts'
import { dataKey } from './data-key.ts'

/** The type of `exhaustive`. */
export interface Exhaustive {
  /** Throws `MISSING_CASE`. */
  (value: unknown): never
  /** Tells it from a fallback. It exists only in the type. */
  readonly '~exhaustive': true
}

/**
 * Stands last in `when` or `match`, in place of a fallback. Unless the branches cover the type, it is a compile error
 * that shows what is left. If a value reaches it all the same, it throws `MISSING_CASE`.
 *
 * @example `match(reply, [{ ok: true }, (r) => r.rows], [{ ok: false }, () => []], exhaustive)`
 */
export const exhaustive = ((value: unknown) => {
  const fields = isObject(value) && !Array.isArray(value) ? Object.keys((value[dataKey] as Fields) ?? value) : []
  const listed = fields.length ? ` with the fields ${fields.slice(0, 10).join(', ')}` : ''
  fail('MISSING_CASE', `No branch holds for ${show(value)}${listed}.`)
}) as Exhaustive
