// The plain form of a foreign kind is `{ kind, value }`, where `value` is the thing, or what `save` makes of it.
import { fail } from '@polykind/contract/kit'
import type { Fields, Hierarchy, KindInfo } from '@polykind/contract/kit'
import type { Foreign } from './recognise.ts'

/** Marks a form whose `value` is the thing itself. It is the same in every copy of the package. */
const LIVE = /* @__PURE__ */ Symbol.for('polykind.live')

/** What a handle shows to another family's `from`, as after a reload. The thing is not saved, so it stays the same one. */
export const liveForm = (family: Hierarchy, kind: KindInfo, thing: unknown): Fields =>
  Object.defineProperty({ [family.tagField]: kind.tag, value: thing }, LIVE, { value: true })

/** The fields of a thing's plain form. */
export function savedFields(kind: KindInfo, thing: unknown): Fields {
  const { save } = kind.native as Foreign
  return { value: save ? save(thing) : thing }
}

/** What these fields hold, as it is. */
export function thingIn(family: Hierarchy, kind: KindInfo, fields: Fields): unknown {
  // JSON leaves out a field that is `undefined`.
  if ('value' in fields || (kind.native as Foreign).type === 'undefined') return fields.value
  return fail('INVALID_FIELDS', `${family.name}.${kind.name} is foreign, so its fields must be { value }.`)
}

/** The thing that a plain form stands for. Fields with no tag are no plain form, and hold the thing itself. */
export function thingFrom(family: Hierarchy, kind: KindInfo, form: Fields): unknown {
  const { restore, recognition } = kind.native as Foreign
  const held = thingIn(family, kind, form)
  if (LIVE in form || !(family.tagField in form)) return held
  const thing = restore ? restore(held) : held
  recognition?.checkThing(family, kind, thing)
  return thing
}
