import { fail, reject, show } from '../errors.ts'
import { packageHint } from '../package-mark.ts'
import { isObject, type Fields } from '../objects.ts'
import type { Call } from '../call.ts'
import { suggest } from '../suggest.ts'
import type { Hierarchy, KindInfo } from './hierarchy.ts'
import { originOf } from './origin.ts'
import type { Maker } from './record-maker.ts'

/** What a value is in one family: the first of the two things that a strategy owns. */
export interface Representation {
  /** The kind of a value of this family, or `undefined` for anything else. */
  kindOf(x: unknown): KindInfo | undefined
  /** A function that builds the kind's values from a copy of fields. Most will have the keys of `sample`. */
  maker(kind: KindInfo, sample: Fields): Maker
  /** A value's live data. Leave it out if a value is its own data. */
  data?(value: unknown): unknown
  /**
   * Where `kindOf` also recognises bare things: the value for such a thing, which `from` returns and a collection
   * stores. Given a value, it returns that value.
   */
  toValue?(x: unknown): unknown
  /** The value around tagged data, sharing it. Without this, or if it gives `undefined`, `from` copies. */
  share?(data: Fields, kind: KindInfo): unknown
  /** Where a value wraps its data: the tagged data that a copy of a value, such as a spread, stands for. */
  unwrap?(x: unknown): Fields | undefined
  /** The fields that `toPlain` copies, if they are not the data's. */
  fields?(value: unknown, kind: KindInfo): Fields | undefined
  /** Called before kinds join the family, or come back to it. It may refuse them by throwing before it has changed anything. */
  admit?(kinds: readonly KindInfo[]): void
  /** Whether the value may have cases of its own, so that a grouped pass must not treat it as its kind. */
  isSpecial?(value: unknown): boolean
  /** A special value's own handler for a one-argument operation. The call path leaves such values to `miss`. */
  ownCase?(value: unknown, operation: Call): Call | undefined
}

/** A family's `make`, as the runtime sees it. */
export type Make = (name: unknown, fields?: Fields) => unknown

/** The ways into a family. */
export interface Entrances {
  /** A new value of the named kind. */
  readonly make: Make
  /** The value for tagged data. */
  readonly from: (data: unknown) => unknown
  /** `from`, for `JSON.parse`. */
  readonly reviver: (key: string, parsed: unknown) => unknown
}

/** A family as the runtime sees it. */
export interface FamilyCore<Form extends Representation = Representation> extends Hierarchy {
  /** What its values are. */
  readonly representation: Form
  /**
   * The same object as `representation`.
   *
   * @deprecated Use `representation`.
   */
  readonly form: Form
  /** `make`, `from` and `reviver` without the schemas: the way back for stored output. */
  readonly unchecked: Entrances
  /** How many kinds and traits it was declared with. */
  readonly initialCount: number
  /** @deprecated Use `initialCount`. */
  readonly founders: number
  /** Has `make` and `from` look each kind up again. */
  forgetMakers(): void
}

/** The key under which a family keeps its core. It is a getter function, which proxies pass through untouched. */
export const CORE = /* @__PURE__ */ Symbol()

/** The core of a family of this package, or `BAD_DEFINITION` saying that `what` is none. */
export function coreOf<Form extends Representation>(family: unknown, what: string): FamilyCore<Form> {
  const core = (family as { [CORE]?: () => FamilyCore<Form> } | undefined)?.[CORE]
  return core?.() ?? reject(what, 'a family from the same package', family)
}

const otherFamily = (family: Hierarchy, name: string): string =>
  name === family.name ? `a second family named ${name}, as when a module is reloaded or bundled twice` : name

/** Throws `BAD_DEFINITION` unless `given`, which the message calls `what`, is this family. */
export function requireSame(family: FamilyCore, given: unknown, what: string): void {
  const other = coreOf(given, what)
  if (other === family) return
  fail('BAD_DEFINITION', `${what} must be the same family, ${family.name}, not ${otherFamily(family, other.name)}.`)
}

/** A value's live data. */
export const dataOf = ({ representation }: FamilyCore, value: unknown): unknown =>
  representation.data ? representation.data(value) : value

/** `kindOf`, but for values alone: a bare thing that the family recognises has no kind here. */
export function kindOfValue({ representation }: FamilyCore, x: unknown): KindInfo | undefined {
  const kind = representation.kindOf(x)
  return kind && representation.toValue && representation.toValue(x) !== x ? undefined : kind
}

/** The kind that a plain object's tag names. */
export function taggedKind(family: Hierarchy, x: unknown): KindInfo | undefined {
  if (!isObject(x)) return undefined
  // A load by a literal name is the faster one.
  const field = family.tagField
  const tag = field === 'kind' ? x.kind : field === 'type' ? x.type : x[field]
  return typeof tag === 'string' ? family.taggedByText[tag] : family.tagged.get(tag)
}

const unwrapped = (family: Hierarchy & Partial<FamilyCore>, x: Fields) => family.representation?.unwrap?.(x)

/** What `from` reads of an object that is no value of the family: itself, unless it is another's value or a copy of one. */
export const taggedForm = (family: Hierarchy, x: Fields): Fields => originOf(x)?.data ?? unwrapped(family, x) ?? x

/** The retracted kind that this object was a value of, if any. */
export function formerKind(family: Hierarchy, x: Fields): KindInfo | undefined {
  const tag = taggedForm(family, x)[family.tagField]
  return family.kinds.find((kind) => kind.isRetracted && kind.tag === tag)
}

/** What a message says of an object that is no value of the family. */
function describeStranger(family: Hierarchy, x: Fields): string {
  const origin = originOf(x)
  const tag = taggedForm(family, x)[family.tagField]
  const gone = formerKind(family, x)
  if (gone) return `one of the retracted kind ${gone.name}.`
  const advice = family.tagged.has(tag) ? ` Pass it through ${family.name}.from.` : suggest(tag, family.tagged.keys())
  if (origin?.family === family) return 'an instance of a class that is none of its kinds.'
  if (origin) return `a value of ${otherFamily(family, origin.family.name)}.${packageHint(x)}${advice}`
  if (tag === undefined && unwrapped(family, x)) return 'a copy of a value that cannot be copied by its fields.'
  const described = `an object whose ${show(family.tagField)} is ${show(tag)}.`
  // A strategy need not mark its values, so an instance with one of the family's tags may be another family's.
  const isInstance = Object.getPrototypeOf(Object.getPrototypeOf(x) ?? Object.prototype) !== null
  if (!isInstance || !family.tagged.has(tag)) return described + advice
  return `${described} It may be a value of ${otherFamily(family, family.name)}.${advice}`
}

/** Throws `UNKNOWN_KIND` for `x`, which is no value of the family. `where` begins the message. */
export function refuseValue(family: Hierarchy, x: unknown, where: string): never {
  const found = isObject(x) ? describeStranger(family, x) : `${show(x)}.`
  return fail('UNKNOWN_KIND', `${where}: expected a value of ${family.name}, found ${found}`)
}
