import { isObject, type Fields } from '../objects.ts'

/** Stands for a field that is not there. */
export const ABSENT = /* @__PURE__ */ Symbol()

/** What one schema made of one place in the input. */
export interface Verdict {
  /** What it put there, or {@link ABSENT}. */
  readonly output: unknown
  /** Its output, in an array, had this been there in the input; an empty array if it would have refused. */
  redo(input: unknown): unknown[]
}

const fieldOf = (from: unknown, key: string) => (isObject(from) && Object.hasOwn(from, key) ? from[key] : ABSENT)
// Both hold for data of another realm, such as what structuredClone and fetch give under Jest.
const isPlain = (x: unknown): x is Fields =>
  isObject(x) && Object.hasOwn(Object.getPrototypeOf(x) ?? {}, 'isPrototypeOf')
const isDate = (x: unknown): x is Date => Object.prototype.toString.call(x) === '[object Date]'

/** Whether both are plain objects, or arrays of one length. */
const haveOneShape = (one: unknown, other: unknown) =>
  Array.isArray(one) ? Array.isArray(other) && one.length === other.length : isPlain(one) && isPlain(other)

/** Equality by content. Schemas copy what they check, so identity cannot tell what they changed. */
export const same = (one: unknown, other: unknown): boolean =>
  Object.is(one, other) ||
  (isDate(one) && isDate(other) && +one === +other) ||
  (haveOneShape(one, other) &&
    Object.keys({ ...(one as Fields), ...(other as Fields) }).every((key) =>
      same(fieldOf(one, key), fieldOf(other, key)),
    ))

/** An object like `model` with these entries, less those that are {@link ABSENT}. */
function rebuild(model: Fields, entries: [string, unknown][]): Fields {
  const fields = Object.fromEntries(entries.filter(([, value]) => value !== ABSENT))
  return Array.isArray(model) ? Object.assign<object, Fields>([], fields) : fields
}

/** Merges field by field. `judges` picks the verdicts that count for a field; with none, the field stays. */
export function mergeFields<Each extends Verdict>(
  input: Fields,
  verdicts: Each[],
  judges = (_key: string) => verdicts,
): Fields {
  const keys = new Set([input, ...verdicts.map(({ output }) => output)].flatMap((each) => Object.keys(each ?? {})))
  return rebuild(
    input,
    [...keys].map((key) => {
      const inner = judges(key).map(({ output, redo }) => ({
        output: fieldOf(output, key),
        redo: (value: unknown) =>
          redo(rebuild(input, Object.entries({ ...input, [key]: value }))).map((again) => fieldOf(again, key)),
      }))
      return [key, merge(fieldOf(input, key), inner)]
    }),
  )
}

/**
 * What several schemas, ancestors first, together make of one input. Each has seen the input itself, so a transform
 * that a child has taken over from its parent counts once.
 */
function merge(input: unknown, verdicts: Verdict[]): unknown {
  const kept = verdicts.filter(({ output }) => output !== ABSENT)
  if (verdicts.length < 2) return verdicts.length ? verdicts[0]!.output : input
  // Of several defaults, the nearest counts.
  if (input === ABSENT) return merge(input, kept.slice(-1))
  // A removal stands, unless a schema cannot do without the field.
  if (kept.length < verdicts.length) {
    return kept.every(({ redo }) => redo(ABSENT)[0] === ABSENT) ? ABSENT : merge(input, kept)
  }

  const [first, ...others] = verdicts.filter(
    ({ output }, at) => !same(output, input) && verdicts.findIndex((other) => same(other.output, output)) === at,
  )
  if (!first) return verdicts[0]!.output
  // A schema may have sorted an array, so its items are paired up only if its output cannot stand as a whole.
  const staysWhole =
    Array.isArray(input) &&
    (!isObject(input[0]) ||
      (!others.length && verdicts.every((each) => each === first || each.redo(first.output).length)))
  if (!staysWhole && verdicts.every(({ output }) => haveOneShape(input, output))) {
    return mergeFields(input as Fields, verdicts)
  }
  // Different changes to one value are made in turn.
  return others.reduce((above, { output, redo }) => [...redo(above), output][0], first.output)
}
