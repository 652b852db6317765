import type { Entrant } from '../../contenders/entrant.ts'
import { quote, type Argument, type FamilyModel, type KindModel } from '../../contenders/style.ts'
import type { SubjectModel, Way } from '../../contenders/subject.ts'
import type { Variant } from '../../results/format.ts'
import { memoize, operationNames, type Setting } from '../workload.ts'
import { draw } from './draws.ts'

const numbers = (count: number) => Array.from({ length: count }, (_, index) => `x + ${index + 1}`)
const text = (word: string, field: string) => `${field} < 50 ? ${quote(`low ${word}`)} : ${quote(`high ${word}`)}`

/** The fields after the first two, which no handler reads, as expressions in `x` and `y`. */
const FURTHER_FIELDS: Record<Variant, string[]> = {
  '2-fields': [],
  '8-fields': numbers(6),
  '20-fields': numbers(18),
  strings: [text('name', 'x'), text('owner', 'y')],
}

/** Each kind has fields of its own, and so a shape of its own, as real kinds do. */
export function syntheticFamily(kinds: number, name = 'Item', variant: Variant = '2-fields'): FamilyModel {
  const kindAt = (index: number): KindModel => ({
    name: `${name}${index}`,
    tag: `${name}${index}`,
    fields: [`x${index}`, `y${index}`, ...FURTHER_FIELDS[variant].map((_, field) => `more${index}_${field}`)],
  })
  return { name, tag: 'kind', kinds: Array.from({ length: kinds }, (_, index) => kindAt(index)) }
}

/** A setting's family, and how its members are made. */
export function population(
  { kinds, variant = '2-fields' }: Setting,
  name?: string,
): Pick<SubjectModel, 'family' | 'fields'> {
  return { family: syntheticFamily(kinds, name, variant), fields: () => ['x', 'y', ...FURTHER_FIELDS[variant]] }
}

export const x = ({ data, index }: Argument) => `${data}.x${index}`
export const y = ({ data, index }: Argument) => `${data}.y${index}`

/** Differs from kind to kind, so that a call that reaches the wrong handler changes the checksum. */
export const factor = (kind: number, operation = 0) => kind + operation + 2

/** Operations of one argument, each with one small arithmetic handler for each kind. */
export function sumModel(setting: Setting, way: Way = 'loop', names = operationNames()): SubjectModel {
  const { family, fields } = population(setting)
  const operations = names.map((name, operation) => ({
    name,
    family,
    body: (a: Argument) => `${x(a)} * ${factor(a.index, operation)} + ${y(a)}`,
  }))
  return { family, fields, operations, way }
}

/** What an operation of `sumModel` adds up to. */
export const expectedSum = memoize((setting: Setting, operation: number = 0) => {
  const draws = draw(setting)
  let total = 0
  for (let i = 0; i < setting.members; i++) total += draws.x[i]! * factor(draws.kind[i]!, operation) + draws.y[i]!
  return total
})

/** The setting with at most `members` members, if the entrant is slow on a table of that many `cases`. */
export function shrinkIfSlow(setting: Setting, entrant: Entrant, cases: number, members = 5000): Setting {
  return cases >= (entrant.slowFrom ?? Infinity) ? { ...setting, members: Math.min(setting.members, members) } : setting
}
