import { fail, isObject, reject } from '../errors.ts'
import type { Hierarchy, KindInfo } from './hierarchy.ts'
import type { Fields } from './records.ts'

/** Whether the kind or one of its ancestors was declared with a schema. */
export const hasSchema = (kind: KindInfo): boolean => [...kind.lineage].some(({ schema }) => schema)

/**
 * Checks the fields against the schemas of the kind and its ancestors, and returns them with the schemas' output laid
 * over them. Fields that a schema strips are kept, since they may be a parent's.
 */
export function validate(family: Hierarchy, kind: KindInfo, input: Fields): Fields {
  const { [family.tagField]: _tag, ...fields } = input
  const where = `${family.name}.${kind.name}`
  let output = {}
  for (const { schema } of kind.lineage) {
    const result = schema?.['~standard'].validate(fields)
    if (!result) continue
    if ('then' in result) {
      result.catch(() => {})
      reject(`The schema of ${where}`, 'synchronous', result)
    }
    if (result.issues) {
      const problems = result.issues.map(({ path = [], message }) =>
        [...path.map((step) => String(isObject(step) ? step.key : step)), message].join(': '),
      )
      fail('INVALID_FIELDS', `${where} has invalid fields. ${problems.join('; ')}`, result.issues)
    }
    output = { ...(result.value as Fields), ...output }
  }
  return { ...fields, ...output }
}

/** Whether `input` already holds all of a schema's `output`. Schemas copy nested objects, so identity cannot tell. */
export function holds(input: unknown, output: unknown): boolean {
  return (
    Object.is(input, output) ||
    (isObject(input) &&
      isObject(output) &&
      (Array.isArray(output) || Object.getPrototypeOf(output) === Object.prototype) &&
      Object.keys(output).every((key) => holds(input[key], output[key])))
  )
}
