import { fail, reject, show } from '../errors.ts'
import { isObject, type Fields } from '../objects.ts'
import type { Schema, SchemaIssue, SchemaResult } from '../types/schema.ts'
import { ANY, type Hierarchy, type KindInfo } from './hierarchy.ts'
import { mergeFields } from './merge.ts'

/** Gives the fields that a kind's schemas make of an input, or throws `INVALID_FIELDS`. */
export type Validate = (input: Fields) => Fields

/** Whether the kind, one of its ancestors or its family was declared with a schema. */
export const hasSchema = (kind: KindInfo): boolean =>
  !!kind.familySchema || [...kind.lineage].some(({ schema }) => schema)

/** A key in a path can be anything, such as a key of a Map. */
const showKey = (key: unknown) => (typeof key === 'string' ? key : show(key))

const pathOf = ({ path = [] }: SchemaIssue) => [...path].map((step) => showKey(isObject(step) ? step.key : step))

const pick = (fields: Fields, keeps: (key: string) => boolean): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([key]) => keeps(key)))

/** Runs a schema, and refuses one that is asynchronous. */
function run(schema: Schema & { safeParse?(input: unknown): unknown }, input: unknown, where: string) {
  const result = schema['~standard'].validate(input)
  if (!('then' in result)) return result as SchemaResult<Fields>
  result.catch(() => {})
  // Zod also answers with a promise when a transform throws. Its own method gives that error now.
  try {
    schema.safeParse?.(input)
  } catch (error) {
    if (!/synchronous parse/.test(String(error))) throw error
  }
  return reject(`The schema of ${where}`, 'synchronous', result)
}

/** Runs a schema on input that the user did not give, for which a throw is only one more way to refuse. */
function probe(schema: Schema, input: unknown): SchemaResult<Fields> {
  try {
    return run(schema, input, '')
  } catch {
    return { issues: [] }
  }
}

/**
 * The fields that a schema names. Standard Schema has no way to list them, so the schema is shown the input with its
 * keys unlisted: what it reads or misses then, it knows by name.
 */
function namesIn(schema: Schema, input: Fields): unknown[] {
  const names: unknown[] = []
  const spy = new Proxy(input, {
    get: (_, key) => (names.push(key), input[key]),
    has: (_, key) => (names.push(key), key in input),
    ownKeys: () => [],
  })
  for (const issue of probe(schema, spy).issues ?? []) names.push(pathOf(issue)[0])
  return names
}

/** What checks a kind against the family's schema, its ancestors' and its own; `undefined` if there is none. */
export function validatorFor(family: Hierarchy, kind: KindInfo): Validate | undefined {
  if (!hasSchema(kind)) return undefined
  const { tagField, schema: whole } = family
  const where = `${family.name}.${kind.name}`
  // An ancestor has a shorter lineage than any kind under it.
  const lineage = [...kind.lineage].reverse().sort((one, other) => one.lineage.size - other.lineage.size)
  const schemas = [whole, ...lineage.map(({ schema }) => schema)].filter((schema) => schema !== undefined)
  const seeTag = new Set([whole])
  const declaredNames: unknown[][] = []
  const names = (at: number) => (declaredNames[at] ??= namesIn(schemas[at]!, { [tagField]: kind.tag }))
  // Otherwise a field that no schema names may belong to a kind or trait that is declared by its type alone.
  const allHaveSchemas = lineage.every((each) => each.schema || each === ANY)

  return ({ [tagField]: _tag, ...fields }) => {
    const tagged = { [tagField]: kind.tag, ...fields }
    const verdicts = schemas.map((schema) => {
      let input = seeTag.has(schema) ? tagged : fields
      let result = run(schema, input, where)
      if (result.issues) {
        const own = namesIn(schema, tagged)
        if (input !== tagged && own.includes(tagField)) result = run(schema, (input = tagged), where)
        if (result.issues && schemas.length > 1) {
          const named = schemas.flatMap((other) => (other === schema ? [] : namesIn(other, tagged)))
          const rest = pick(input, (key) => key === tagField || own.includes(key) || !named.includes(key))
          // Only a strict schema, which refuses a made-up field too, is spared the other schemas' fields.
          if (probe(schema, { ...rest, '\0': 0 }).issues) result = run(schema, (input = rest), where)
        }
      }
      if (result.issues) {
        const problems = [...result.issues].map((issue) => [...pathOf(issue), issue.message].join(': '))
        fail('INVALID_FIELDS', `${where} has invalid fields. ${problems.join('; ')}`, result.issues)
      }
      if (Object.hasOwn(input, tagField)) seeTag.add(schema)
      const output: Fields = Object(result.value)
      if (schema === whole && output[tagField] !== kind.tag) {
        fail('WRONG_KIND', `The schema of ${family.name} must keep the tag of ${kind.name}.`)
      }
      function redo(changed: unknown): unknown[] {
        const again = probe(
          schema,
          pick(changed as Fields, (key) => Object.hasOwn(input, key)),
        )
        return again.issues ? [] : [again.value]
      }
      return { output, redo }
    })

    const isComplete = whole || (allHaveSchemas && seeTag.size > 1)
    if (isComplete && schemas.length === 1) return verdicts[0]!.output
    return mergeFields(tagged, verdicts, (key) => {
      if (key === tagField) return []
      const judges = verdicts.filter(
        ({ output }, at) => Object.hasOwn(output, key) || schemas[at] === whole || names(at).includes(key),
      )
      return isComplete && !judges.length ? verdicts : judges
    })
  }
}
