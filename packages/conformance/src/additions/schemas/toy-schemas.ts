// Small Standard Schemas that behave as the libraries' do, so that the suite depends on none of them.
import type { Family, FamilyOptions, Subject } from '../../subject.ts'

export type Fields = Record<string, unknown>

/** Gives a field's output, or throws {@link REFUSED}. `undefined` leaves the field out. */
export type Rule = (value: unknown) => unknown

const REFUSED = new Error('refused')

const refuse = (): never => {
  throw REFUSED
}

export const number: Rule = (value) => (typeof value === 'number' ? value : refuse())
export const literal =
  (wanted: unknown): Rule =>
  (value) =>
    value === wanted ? value : refuse()
export const times =
  (factor: number): Rule =>
  (value) =>
    (number(value) as number) * factor
export const orElse =
  (fallback: unknown): Rule =>
  (value) =>
    value ?? fallback

export function schema(validate: (fields: Fields) => unknown) {
  return { '~standard': { version: 1, vendor: 'polykind-conformance', validate } }
}

type Unknown = 'strip' | 'keep' | 'refuse'

function parse(rules: Record<string, Rule>, unknown: Unknown, fields: Fields) {
  const value: Fields = unknown === 'keep' ? { ...fields } : {}
  const issues = []
  for (const [key, rule] of Object.entries(rules)) {
    try {
      const output = rule(fields[key])
      if (output !== undefined) value[key] = output
    } catch (error) {
      if (error !== REFUSED) throw error
      issues.push({ message: 'is invalid', path: [key] })
    }
  }
  for (const key of unknown === 'refuse' ? Object.keys(fields) : []) {
    if (!Object.hasOwn(rules, key)) issues.push({ message: 'is unknown', path: [key] })
  }
  return issues.length > 0 ? { issues } : { value }
}

/** An object schema. `unknown` says what it does with a field that it has no rule for. */
export const object = (rules: Record<string, Rule>, unknown: Unknown = 'strip') =>
  schema((fields) => parse(rules, unknown, fields))

/** The same, as a rule for a field. */
export const nested =
  (rules: Record<string, Rule>, unknown: Unknown = 'strip'): Rule =>
  (value) =>
    parse(rules, unknown, Object(value)).value ?? refuse()

/** A discriminated union on `kind`. */
export const union = (members: Record<string, Record<string, Rule>>) =>
  schema((fields) => parse({ kind: literal(fields.kind), ...members[String(fields.kind)] }, 'strip', fields))

/** A family of these kinds under one schema. */
export function familyUnder({ family, kind }: Subject, whole: unknown, ...names: string[]): Family {
  const kinds = Object.fromEntries(names.map((name) => [name, kind()]))
  return family('Event', kinds, { schema: whole } as FamilyOptions)
}

/** A family whose kind `low` is under the trait `high`. */
export function chain({ family, kind, trait }: Subject, high: unknown, low: unknown): Family {
  return family('Row', { high: trait(high), low: kind(low).is('high') })
}

type Entrances = Pick<Family, 'make' | 'from' | 'reviver'>

export const unchecked = (family: Family) => (family as Family & { unchecked: Entrances }).unchecked

/** One action for each way into a family. */
export const waysIn = (family: Entrances, name: string, fields: Fields): (() => unknown)[] => [
  () => family.make(name, fields),
  () => family.from({ kind: name, ...fields }),
  () => JSON.parse(JSON.stringify({ kind: name, ...fields }), family.reviver),
]
