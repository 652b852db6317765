import type { Entrant } from '../../contenders/index.ts'
import { lines, literal, type Argument, type FamilyModel, type KindModel, type Model } from '../../contenders/style.ts'
import { importBuilt, memoize, operationNames, type Setting } from '../workload.ts'
import { draw } from './draws.ts'

/** Each kind has fields of its own, and so a shape of its own, as real kinds do. */
export function syntheticFamily(kinds: number, name = 'Item'): FamilyModel {
  const kindAt = (index: number) => ({
    name: `${name}${index}`,
    tag: `${name}${index}`,
    fields: [`x${index}`, `y${index}`],
  })
  return { name, tag: 'kind', kinds: Array.from({ length: kinds }, (_, index) => kindAt(index)) }
}

export const x = ({ data, index }: Argument) => `${data}.x${index}`
export const y = ({ data, index }: Argument) => `${data}.y${index}`

/** Differs from kind to kind, so that a call that reaches the wrong handler changes the checksum. */
export const factor = (kind: number, operation = 0) => kind + operation + 2

/** Five operations of one argument, each with one small arithmetic handler for each kind. */
export function sumModel(family: FamilyModel): Model {
  return {
    families: [family],
    operations: operationNames.map((name, operation) => ({
      name,
      family,
      body: (a: Argument) => `${x(a)} * ${factor(a.index, operation)} + ${y(a)}`,
    })),
  }
}

/** What the first operation of `sumModel` adds up to, over the members from `start` on. */
export const expectedSum = memoize((setting: Setting, start: number = 0) => {
  const draws = draw(setting)
  let total = 0
  for (let i = start; i < setting.members; i++) total += draws.x[i]! * factor(draws.kind[i]!) + draws.y[i]!
  return total
})

/** `from` gives every contender the same plain data. `make` uses its own constructor. `plain` converts nothing. */
type Origin = 'from' | 'make' | 'plain'

/** Declares `draws`, and `makers`: one function of x and y for each kind. */
export function declareMakers(entrant: Entrant, family: FamilyModel, setting: Setting, origin: Origin): string {
  const create = (kind: KindModel) => {
    if (origin === 'make') return entrant.style.make(family, kind, ['x', 'y'])
    const plain = literal(family, kind, ['x', 'y'])
    return origin === 'from' ? entrant.style.from(family, plain) : plain
  }
  return `
${importBuilt('draw, places, populate', 'inputs/draws')}
const draws = draw(${JSON.stringify(setting)})
const makers = [
${lines(family.kinds, (kind) => `  (x, y) => (${create(kind)}),`)}
]`
}

/** Declares `draws`, `makers` and `values`. */
export function declareValues(
  entrant: Entrant,
  family: FamilyModel,
  setting: Setting,
  origin: Origin = 'from',
): string {
  return `${declareMakers(entrant, family, setting, origin)}\nconst values = populate(draws, makers)`
}

/** Declares `byKind`, for the limit: one packed array for each kind, whose objects are allocated together. */
export function declareByKind(entrant: Entrant, family: FamilyModel, setting: Setting): string {
  return `${declareMakers(entrant, family, setting, 'plain')}
const placesByKind = makers.map(() => [])
draws.kind.forEach((kind, place) => placesByKind[kind].push(place))
const byKind = placesByKind.map((own, kind) => {
  const members = []
  for (const place of own) members.push(makers[kind](draws.x[place], draws.y[place]))
  return members
})`
}
