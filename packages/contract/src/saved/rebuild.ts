import { show } from '../errors.ts'
import { dataOf, kindOfValue, refuseValue, taggedKind, type FamilyCore } from '../family/core.ts'
import { fillRecord } from '../family/records.ts'
import { isObject, type Fields } from '../objects.ts'
import { plainCopy, showPath } from './format.ts'
import type { Recorded } from './records.ts'
import { lateReviver } from './revive.ts'

/** Hears of an error in building the value at a path, and throws another in its place. */
export type OnFailure = (path: readonly unknown[], error: unknown) => never

/** A field that holds the same object as another place. It is filled in last, when there is sure to be that object. */
interface Link {
  readonly holder: Recorded
  readonly key: string
  readonly to: Recorded
  readonly isData: boolean
  /** Whether the holder is an adopted or foreign value. Those are constructed, and keep their fields as they choose. */
  readonly isNative: boolean
}

const put = (object: object, key: string, value: unknown) =>
  Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true })

/** Builds a form's members, following its records. It never writes to the form. */
export function createRebuilder(
  family: FamilyCore,
  recorded: ReadonlyMap<number, Recorded>,
  damaged: (cause: string) => never,
  onFailure?: OnFailure,
) {
  const guess = lateReviver(family)
  const begun = new Set<Recorded>()
  const built = new Map<Recorded, unknown>()
  const links: Link[] = []

  const kindAt = (path: readonly unknown[], x: unknown) =>
    taggedKind(family, x) ??
    refuseValue(
      family,
      x,
      `The saved collection of ${family.name}, at the id ${showPath(path).slice('member '.length)}`,
    )

  function construct(path: readonly unknown[], make: () => unknown): unknown {
    try {
      return make()
    } catch (error) {
      if (onFailure) onFailure(path, error)
      throw error
    }
  }

  /** A member that has no records. One that a reviver has made already is copied, so that the form stays as it is. */
  function buildUnrecorded(id: number, member: unknown): unknown {
    const held = kindOfValue(family, member)
    if (held) return held.native ? member : family.unchecked.from(plainCopy(family, member, held))
    const fields = fillRecord({}, family, kindAt([id], member), member as Fields)
    return construct([id], () => guess(fields))
  }

  function buildMember(member: Recorded): void {
    if (begun.has(member) || member.link) return
    begun.add(member)
    build(member.given, member, false)
  }

  function build(given: unknown, place: Recorded, isInNative: boolean): unknown {
    const { mark, path } = place
    if (mark === 'undefineds') return undefined
    if (mark === 'negativeZeros') return -0
    built.set(place, mark === 'dates' ? dateOf(given, path) : buildObject(given, place, isInNative))
    return built.get(place)
  }

  function dateOf(given: unknown, path: readonly unknown[]): Date {
    // JSON has `null` for an invalid date.
    const date = new Date((given ?? NaN) as string)
    const isDamaged = typeof given === 'string' ? Number.isNaN(+date) : given !== null && !isObject(given)
    return isDamaged ? damaged(`${showPath(path)} is ${show(given)}, not a date`) : date
  }

  function buildObject(given: unknown, place: Recorded, isInNative: boolean): unknown {
    const { path, inner, ownTag } = place
    const isValue = place.mark === 'values' || path.length === 1
    const revived = kindOfValue(family, given)
    if (revived?.native && isValue && inner.size === 0 && !ownTag) return given
    const kind = isValue ? (revived ?? kindAt(path, given)) : undefined
    if (!isObject(given)) damaged(`${showPath(path)} is ${show(given)}, not an object`)
    const copy = (
      revived ? plainCopy(family, given, revived) : Array.isArray(given) ? given.slice() : { ...given }
    ) as Fields
    const isNative = !!kind?.native
    for (const key of Object.keys(copy)) if (!inner.has(key)) copy[key] = guess(copy[key])
    for (const [key, field] of inner) {
      // JSON leaves out an object's field that is `undefined`.
      const isThere = {}.propertyIsEnumerable.call(copy, key) || (field.mark === 'undefineds' && !Array.isArray(copy))
      if (!isThere) damaged(`it speaks of ${showPath(field.path)}, which it does not have`)
      if (field.link) links.push({ holder: place, key, ...field.link, isNative })
      put(
        copy,
        key,
        field.link ? early(field.link, isInNative || isNative) : build(copy[key], field, isInNative || isNative),
      )
    }
    if (!kind) return copy
    if (!ownTag || !isNative) return construct(path, () => family.unchecked.from(copy))
    return construct(path, () => family.representation.maker(kind, copy)({ ...copy, [family.tagField]: ownTag.field }))
  }

  /** What a link holds at first. A constructor cannot wait, so for it the other member is built now, if it can be. */
  function early({ to, isData }: Pick<Link, 'to' | 'isData'>, isForConstructor: boolean): unknown {
    if (isForConstructor) buildMember(recorded.get(to.path[0] as number)!)
    return built.has(to) ? part(built.get(to), isData) : null
  }

  const part = (target: unknown, isData: boolean) =>
    isData && kindOfValue(family, target) ? dataOf(family, target) : target

  const target = (to: Recorded): unknown =>
    built.has(to) ? built.get(to) : damaged(`a link leads to ${showPath(to.path)}, where there is no object`)

  function fill({ holder, key, isData, isNative }: Link, outer: unknown, linked: unknown): void {
    const fields = (holder.mark === 'values' || holder.path.length === 1 ? dataOf(family, outer) : outer) as Fields
    if (!isNative || (isObject(fields) && Object.hasOwn(fields, key) && fields[key] === null)) {
      fields[key] = part(linked, isData)
    }
  }

  return {
    rebuild(ids: readonly number[], members: readonly unknown[]): unknown[] {
      for (const member of recorded.values()) buildMember(member)
      for (const link of links) fill(link, built.get(link.holder), target(link.to))
      return ids.map((id, at) => {
        const member = recorded.get(id)
        return member ? target(member.link?.to ?? member) : buildUnrecorded(id, members[at])
      })
    },

    relink(memberOf: (id: number) => unknown): void {
      const now = (place: Recorded) => (place.path.length === 1 ? memberOf(place.path[0] as number) : built.get(place))
      for (const link of links) fill(link, now(link.holder), now(link.to))
    },
  }
}
