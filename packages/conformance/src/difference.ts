import { isPlain } from './realm.ts'

/** Stands for an item or a field that one side lacks. */
export const NOTHING = Symbol('nothing')

/** One place at which two values part. `at` is the way there, such as `[2].r`, and is empty at the top. */
export interface Difference {
  readonly at: string
  readonly expected: unknown
  readonly actual: unknown
}

const itemOf = (list: unknown[], index: number) => (index < list.length ? list[index] : NOTHING)
const fieldOf = (record: Record<string, unknown>, key: string) => (Object.hasOwn(record, key) ? record[key] : NOTHING)
const stepTo = (key: string) => (/^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`)

/** Arrays and plain objects compare by content, whatever the order of keys; all else by identity. */
export function differences(expected: unknown, actual: unknown, at = '', found: Difference[] = []): Difference[] {
  if (Object.is(expected, actual)) return found
  if (Array.isArray(expected) && Array.isArray(actual)) {
    for (let index = 0; index < Math.max(expected.length, actual.length); index++) {
      differences(itemOf(expected, index), itemOf(actual, index), `${at}[${index}]`, found)
    }
  } else if (isPlain(expected) && isPlain(actual)) {
    for (const key of new Set([...Object.keys(expected), ...Object.keys(actual)])) {
      differences(fieldOf(expected, key), fieldOf(actual, key), at + stepTo(key), found)
    }
  } else {
    found.push({ at, expected, actual })
  }
  return found
}
