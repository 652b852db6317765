import { fail, reject } from '../errors.ts'
import { PACKAGE, thisPackage } from '../package-mark.ts'
import { isObject, type Fields } from '../objects.ts'
import { ownFields } from '../reference-fields.ts'
import type { DeclareFamily } from '../types/family.ts'
import type { Schema } from '../types/schema.ts'
import type { Style } from '../types/style.ts'
import { Changes } from './changes.ts'
import { CORE, dataOf, refuseValue, taggedForm, taggedKind, type FamilyCore, type Representation } from './core.ts'
import { requireSchema } from './declare.ts'
import { entrances } from './entrances.ts'
import { addKinds, isUnder, lookUp, planKinds, type Hierarchy } from './hierarchy.ts'
import { fillRecord } from './records.ts'

/** Gives a new, still empty family its representation. */
export type Represent = (family: Hierarchy) => Representation

interface Options {
  tag?: string
  open?: boolean
  schema?: Schema
  specialize?: boolean
}

function createFamily(represent: Represent, specializes: boolean, name: string, kinds: unknown, options: Options = {}) {
  const { tag: tagField = 'kind', open, schema, specialize = specializes } = options
  if (typeof name !== 'string') reject("A family's name", 'a string', name)
  if (typeof tagField !== 'string') reject(`The tag option of ${name}`, 'a string', tagField)
  requireSchema(schema, `The schema option of ${name}`)
  const hierarchy: Hierarchy = {
    name,
    tagField,
    schema,
    specialize,
    kinds: [],
    named: new Map(),
    tagged: new Map(),
    taggedByText: Object.create(null),
    retracted: new Map(),
    isOpen: !!open,
    changes: new Changes(),
  }
  const representation = represent(hierarchy)
  const core = Object.assign(hierarchy, { representation, form: representation }) as FamilyCore
  let names: readonly string[]
  let namedAt = -1

  function grow(declarations: unknown): void {
    const planned = planKinds(core, declarations)
    representation.admit?.(planned)
    addKinds(core, planned)
    core.changes.announce()
  }

  grow(kinds)
  const [checked, unchecked, forgetMakers] = entrances(core)
  const initialCount = core.named.size
  Object.assign(core, { unchecked, forgetMakers, initialCount, founders: initialCount })
  const kindOf = (value: unknown, member: string) =>
    representation.kindOf(value) ?? refuseValue(core, value, `${name}.${member}`)
  const is = (value: unknown, key: unknown, member: string) =>
    isUnder(kindOf(value, member), core.named.get(key) ?? lookUp(core, key, `${name}.${member}`))

  const family = {
    [CORE]: () => core,
    [PACKAGE]: thisPackage,
    name,
    get kinds() {
      if (namedAt !== core.changes.count) {
        names = Object.freeze(core.kinds.flatMap((kind) => (kind.isRetracted ? [] : kind.name)))
        namedAt = core.changes.count
      }
      return names
    },
    ...checked,
    unchecked,
    data(value: unknown) {
      kindOf(value, 'data')
      return dataOf(core, value)
    },
    toPlain(value: unknown) {
      const kind = kindOf(value, 'toPlain')
      return fillRecord(
        {},
        core,
        kind,
        representation.fields?.(value, kind) ?? ownFields(dataOf(core, value) as Fields),
      )
    },
    kindOf: (value: unknown) => kindOf(value, 'kindOf').name,
    has(x: unknown) {
      try {
        return !!representation.kindOf(x)
      } catch {
        return false // a revoked proxy, or a getter that throws
      }
    },
    hasTag: (x: unknown) => isObject(x) && !!taggedKind(core, taggedForm(core, x)),
    is: (value: unknown, key: unknown) => is(value, key, 'is'),
    as: (value: unknown, key: string) =>
      is(value, key, 'as')
        ? dataOf(core, value)
        : fail('WRONG_KIND', `${name}.as: expected ${key}, found ${kindOf(value, 'as').name}.`),
    extend(declarations: unknown) {
      if (!open) fail('CLOSED_FAMILY', `${name} is closed. Declare it with { open: true } to extend it.`)
      grow(declarations)
      return family
    },
  }
  return family
}

/** A strategy's `family`, from its representation and, if it generates code, whether it does so by default. */
export function familyFactory<In extends Style>(represent: Represent, specializes = false): DeclareFamily<In> {
  return ((name: string, kinds: unknown, options?: Options) =>
    createFamily(represent, specializes, name, kinds, options)) as unknown as DeclareFamily<In>
}
