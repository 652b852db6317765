import type { Entrant } from '../../contenders/entrant.ts'
import type { Argument, FamilyModel, KindModel } from '../../contenders/style.ts'
import type { SubjectModel, Way } from '../../contenders/subject.ts'
import { memoize, operationNames, type Setting } from '../workload.ts'
import { draw } from './draws.ts'

/** Each kind has fields of its own, and so a shape of its own, as real kinds do. */
export function syntheticFamily(kinds: number, name = 'Item', fields = ['x', 'y']): FamilyModel {
  const kindAt = (index: number): KindModel => ({
    name: `${name}${index}`,
    tag: `${name}${index}`,
    fields: fields.map((field) => `${field}${index}`),
  })
  return { name, tag: 'kind', kinds: Array.from({ length: kinds }, (_, index) => kindAt(index)) }
}

/** A setting's family, and how its members are made. */
export function population({ kinds }: Setting, name?: string): Pick<SubjectModel, 'family' | 'fields'> {
  return { family: syntheticFamily(kinds, name), fields: () => ['x', 'y'] }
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

/** What the first operation of `sumModel` adds up to. */
export const expectedSum = memoize((setting: Setting) => {
  const draws = draw(setting)
  let total = 0
  for (let i = 0; i < setting.members; i++) total += draws.x[i]! * factor(draws.kind[i]!) + draws.y[i]!
  return total
})

const SLOW_MEMBERS = 5000

/** The setting with fewer members, if the entrant is slow on a table of that many `cases`. */
export function shrinkIfSlow(setting: Setting, entrant: Entrant, cases: number): Setting {
  const isSlow = cases >= (entrant.slowFrom ?? Infinity)
  return isSlow ? { ...setting, members: Math.min(setting.members, SLOW_MEMBERS) } : setting
}
