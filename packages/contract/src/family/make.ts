import { fail, show } from '../errors.ts'
import { isObject, type Fields } from '../objects.ts'
import { ownFields } from '../reference-fields.ts'
import type { FamilyCore, Make } from './core.ts'
import { lookUp, type KindInfo } from './hierarchy.ts'
import type { Maker } from './record-maker.ts'

/** A `make` that asks `makerFor` once for each kind, with the first fields that it is given; and what has it ask again. */
export function createMake(core: FamilyCore, makerFor: (kind: KindInfo, sample: Fields) => Maker): [Make, () => void] {
  const where = `${core.name}.make`
  // Quicker than a Map, which compares strings by their contents.
  const makersByName: Record<string, Maker | undefined> = Object.create(null)
  const forget = () => Object.keys(makersByName).forEach((name) => (makersByName[name] = undefined))

  function make(name: unknown, fields: Fields = {}): unknown {
    const maker = typeof name === 'string' || typeof name === 'number' ? makersByName[name] : undefined
    return maker !== undefined && isObject(fields) ? maker(ownFields(fields)) : firstMake(name, fields)
  }

  function firstMake(name: unknown, fields: Fields): unknown {
    const kind = lookUp(core, name, where)
    if (kind.isTrait) fail('UNKNOWN_KIND', `${where}: ${show(name)} is a trait, which cannot be made.`)
    if (!isObject(fields)) fail('INVALID_FIELDS', `${where}: the fields must be an object, not ${show(fields)}.`)
    return (makersByName[kind.name] = makerFor(kind, fields))(ownFields(fields))
  }

  return [make, forget]
}
