import { fail, reject, show } from '../errors.ts'
import { entriesOf } from '../entries-of.ts'
import type { Fields } from '../objects.ts'
import type { Specializer } from '../specializer.ts'
import { suggest } from '../suggest.ts'
import type { Tag } from '../types/declarations.ts'
import type { Schema } from '../types/schema.ts'
import type { Changes } from './changes.ts'
import { Declaration, type Description } from './declare.ts'

export const MAX_KINDS = 4096

/** A kind, a trait or `_`, as the runtime sees it. */
export interface KindInfo extends Omit<Description, 'parents'> {
  /** Its key in the declarations. */
  readonly name: string
  /** Its place among the family's kinds and traits, from 1; `_` has 0. */
  readonly id: number
  /** Its place among the kinds that can be made, or -1. */
  readonly index: number
  /** Its direct parents, in the order given. */
  readonly parents: readonly KindInfo[]
  /** Itself, its ancestors and `_`: the keys of the cases that apply to it. */
  readonly lineage: ReadonlySet<KindInfo>
  /** Its family's `schema`. */
  readonly familySchema?: Schema | undefined
  /** Whether it has been taken back. It then has no values, and no case applies to it. */
  readonly isRetracted?: boolean
}

/** A family's kinds and how they are related. A kind never leaves its place, even when it is retracted. */
export interface Hierarchy extends Specializer {
  /** The name that errors use. */
  readonly name: string
  /** The field that holds the tag. */
  readonly tagField: string
  /** What checks the whole tagged object, whatever its kind. */
  readonly schema?: Schema | undefined
  /** The kinds that are no traits, by index, retracted ones included. */
  readonly kinds: KindInfo[]
  /** Kinds and traits by name. */
  readonly named: Map<unknown, KindInfo>
  /** The kinds that can be made, by tag. */
  readonly tagged: Map<unknown, KindInfo>
  /** Those with a string for a tag again, since an object finds a string sooner than a Map does. */
  readonly taggedByText: Record<string, KindInfo | undefined>
  /** The retracted kinds and traits by name, which the three tables above leave out. */
  readonly retracted: Map<unknown, KindInfo>
  /** Whether kinds can be added. */
  readonly isOpen: boolean
  /** Tells of kinds that are added or retracted. */
  readonly changes: Changes
}

/** The key `_`. */
export const ANY: KindInfo = { name: '_', id: 0, index: -1, parents: [], lineage: /* @__PURE__ */ new Set() }

/** Whether a case with this key applies to the kind. */
export const isUnder = (kind: KindInfo, key: KindInfo): boolean => key === ANY || kind.lineage.has(key)

/** The kind that a value's index stands for, unless it has been retracted. */
export function kindAt(family: Hierarchy, index: number): KindInfo | undefined {
  const kind = index >= 0 ? family.kinds[index] : undefined
  return kind === undefined || kind.isRetracted ? undefined : kind
}

/**
 * The kind or trait of that name, or an error that begins with `where` and offers the nearest name. A number, such as
 * an enum's member, names what it would as a key.
 */
export function lookUp(
  family: Hierarchy,
  name: unknown,
  where: string,
  code: 'UNKNOWN_KIND' | 'BAD_DEFINITION' = 'UNKNOWN_KIND',
): KindInfo {
  return (
    family.named.get(typeof name === 'number' ? `${name}` : name) ??
    fail(code, `${where}: ${family.name} has no kind ${show(name)}.${suggest(name, family.named.keys())}`)
  )
}

/** Checks declarations against the family and each other, and returns their kinds. The family's live kinds are not changed. */
export function planKinds(family: Hierarchy, declarations: unknown): KindInfo[] {
  const refuse = (problem: string) => fail('BAD_DEFINITION', `${family.name}: ${problem}`)
  // A map keeps names such as '7' in their place, which an object does not.
  const entries: [string, unknown][] =
    declarations instanceof Map ? [...declarations] : entriesOf(declarations, () => `The kinds of ${family.name}`)
  for (const key of Object.getOwnPropertySymbols(declarations)) {
    if ((declarations as Fields)[key] instanceof Declaration) reject(`A name in ${family.name}`, 'a string', key)
  }
  const { retracted } = family
  let ids = family.named.size + retracted.size
  const total = ids + entries.filter(([name]) => !retracted.has(name)).length
  if (total > MAX_KINDS) fail('LIMIT_EXCEEDED', `${family.name} has ${total} kinds; the limit is ${MAX_KINDS}.`)

  const draft = { ...family, named: new Map(family.named) }
  const tagged = new Map(family.kinds.map((kind) => [kind.tag, kind]))
  const unlinked = new Map<KindInfo, () => void>()
  const planned = entries.map(([name, declaration]) => {
    if (!(declaration instanceof Declaration)) reject(`${family.name}.${name}`, 'a kind() or trait()', declaration)
    if (name === '_' || draft.named.has(name)) {
      refuse(`the name ${show(name)} is taken. A plugin that is loaded again must retract its kinds first.`)
    }
    const { description } = declaration
    const { isTrait = false, tag = name as Tag, schema, native, wraps } = description
    const parents: KindInfo[] = []
    const lineage = new Set<KindInfo>()
    const before = retracted.get(name)
    if (before && (before.tag !== tag || before.isTrait !== isTrait || !before.native !== !native)) {
      refuse(`${name} was retracted, and can come back only as the same sort of kind, with the same tag.`)
    }
    // Spelt out, not spread: hot paths read kinds, and only a literal gives them all one hidden class.
    const declared = {
      name,
      tag,
      isTrait,
      schema,
      familySchema: family.schema,
      native,
      wraps,
      id: before?.id ?? ++ids,
      index: before?.index ?? (isTrait ? -1 : tagged.size),
      parents,
      lineage,
      isRetracted: !!before,
    }
    // A kind that comes back is the same object, so that its cases, views and values are still its own.
    const kind = before ? Object.assign(before, declared) : declared
    draft.named.set(name, kind)
    if (!isTrait) {
      const rival = tagged.get(tag)
      if (rival && rival !== kind) refuse(`${rival.name} and ${name} both have the tag ${show(tag)}.`)
      tagged.set(tag, kind)
    }
    unlinked.set(kind, () => {
      if (lineage.size) refuse(`${name} is its own ancestor: its parents form a cycle.`)
      lineage.add(kind).add(ANY)
      for (const parentName of description.parents ?? []) {
        const parent = lookUp(draft, parentName, `A parent of ${name}`, 'BAD_DEFINITION')
        unlinked.get(parent)?.()
        parents.push(parent)
        for (const ancestor of parent.lineage) lineage.add(ancestor)
      }
      unlinked.delete(kind)
    })
    return kind
  })
  for (const link of unlinked.values()) link()
  return planned
}

/** Enters kinds that {@link planKinds} has passed. */
export function addKinds(family: Hierarchy, planned: readonly KindInfo[]): void {
  for (const kind of planned) {
    family.named.set(kind.name, kind)
    if (family.retracted.delete(kind.name)) Object.assign(kind, { isRetracted: false })
    if (kind.isTrait) continue
    family.kinds[kind.index] = kind
    family.tagged.set(kind.tag, kind)
    if (typeof kind.tag === 'string') family.taggedByText[kind.tag] = kind
  }
}
