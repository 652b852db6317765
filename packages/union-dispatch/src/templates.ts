import { copiesByArity, type Call } from '@polykind/contract/kit'

/** How many cases one switch has. V8 inlines one of this size, with its handlers, into the caller's loop. */
export const CASES_PER_SWITCH = 16

/** Reads the tag of the first argument, and hands it to `next` with all the arguments. */
export const tagReaders = /* @__PURE__ */ copiesByArity(
  [48, 24, 8],
  (field: string, next: Call, miss: Call) =>
    (value: Record<string, unknown>, ...rest: unknown[]) =>
      typeof value === 'object' && value !== null
        ? next(field === 'kind' ? value.kind : field === 'type' ? value.type : value[field], value, ...rest)
        : miss(value, ...rest),
)

/** The same for two. Reading both first lets the second load overlap the wait for the first switch. */
export const pairReaders = /* @__PURE__ */ copiesByArity(
  [16, 4],
  (field: string, otherField: string, next: Call, miss: Call) =>
    (value: Record<string, unknown>, other: Record<string, unknown>, ...rest: unknown[]) =>
      typeof value === 'object' && value !== null && typeof other === 'object' && other !== null
        ? next(
            field === 'kind' ? value.kind : field === 'type' ? value.type : value[field],
            otherField === 'kind' ? other.kind : otherField === 'type' ? other.type : other[otherField],
            value,
            other,
            ...rest,
          )
        : miss(value, other, ...rest),
)

/** A switch whose tags and cases are constants. It uses up the tag, and hands on the rest. */
// prettier-ignore
export const switches = /* @__PURE__ */ copiesByArity(
  [0, 64, 96, 16, 4],
  (
    otherwise: Call,
    tag0: unknown, case0: Call, tag1: unknown, case1: Call, tag2: unknown, case2: Call, tag3: unknown, case3: Call,
    tag4: unknown, case4: Call, tag5: unknown, case5: Call, tag6: unknown, case6: Call, tag7: unknown, case7: Call,
    tag8: unknown, case8: Call, tag9: unknown, case9: Call, tag10: unknown, case10: Call, tag11: unknown, case11: Call,
    tag12: unknown, case12: Call, tag13: unknown, case13: Call, tag14: unknown, case14: Call, tag15: unknown, case15: Call,
  ) => (tag: unknown, ...rest: unknown[]) =>
    tag === tag0 ? case0(...rest) :
    tag === tag1 ? case1(...rest) :
    tag === tag2 ? case2(...rest) :
    tag === tag3 ? case3(...rest) :
    tag === tag4 ? case4(...rest) :
    tag === tag5 ? case5(...rest) :
    tag === tag6 ? case6(...rest) :
    tag === tag7 ? case7(...rest) :
    tag === tag8 ? case8(...rest) :
    tag === tag9 ? case9(...rest) :
    tag === tag10 ? case10(...rest) :
    tag === tag11 ? case11(...rest) :
    tag === tag12 ? case12(...rest) :
    tag === tag13 ? case13(...rest) :
    tag === tag14 ? case14(...rest) :
    tag === tag15 ? case15(...rest) :
    otherwise(tag, ...rest),
)

/** How many cases a small switch has. */
export const CASES_PER_SMALL_SWITCH = 4

/** V8 limits what it inlines by size, unreached cases included. A whole table of pairs fits only if made of these. */
// prettier-ignore
export const smallSwitches = /* @__PURE__ */ copiesByArity(
  [0, 24, 48, 12, 4],
  (
    otherwise: Call,
    tag0: unknown, case0: Call, tag1: unknown, case1: Call, tag2: unknown, case2: Call, tag3: unknown, case3: Call,
  ) => (tag: unknown, ...rest: unknown[]) =>
    tag === tag0 ? case0(...rest) :
    tag === tag1 ? case1(...rest) :
    tag === tag2 ? case2(...rest) :
    tag === tag3 ? case3(...rest) :
    otherwise(tag, ...rest),
)
