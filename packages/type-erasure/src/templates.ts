import { copiesByArity, type Call } from '@polykind/contract/kit'
import type { RawHandle } from './representation.ts'

type Given = RawHandle | null | undefined

/** The handler for each index. Where there is none, the call misses. */
export type Table = readonly (Call | undefined)[]

/** How many cases a switch has. V8 inlines one of this size, with its handlers, into the caller's loop. */
export const CASES_PER_SWITCH = 16

/** Opens a handle, and reaches its handler through `branch`; or if there is none, straight from the table. */
export const openers = /* @__PURE__ */ copiesByArity(
  [48, 32, 8],
  (miss: Call, table: Table, branch: Call | false, brand: symbol) =>
    (handle: Given, ...rest: unknown[]) => {
      if (handle?.brand === brand) {
        const { '~index': index, '~data': data } = handle
        const handler = index >= 0 ? table[index] : undefined
        if (handler !== undefined) return branch ? branch(index, data, ...rest) : handler(data, ...rest)
      }
      return miss(handle, ...rest)
    },
)

/** The same for two handles, with a table of rows that are `width` long. */
export const pairOpeners = /* @__PURE__ */ copiesByArity(
  [16, 8],
  (miss: Call, table: Table, branch: Call | false, brand: symbol, otherBrand: symbol, width: number) =>
    (handle: Given, other: Given, ...rest: unknown[]) => {
      if (handle?.brand === brand && other?.brand === otherBrand && other['~index'] < width) {
        const index = handle['~index'] * width + other['~index']
        const handler = (handle['~index'] | other['~index']) >= 0 ? table[index] : undefined
        if (handler !== undefined) {
          return branch
            ? branch(index, handle['~data'], other['~data'], ...rest)
            : handler(handle['~data'], other['~data'], ...rest)
        }
      }
      return miss(handle, other, ...rest)
    },
)

/** A switch whose cases are constants. Labels that are small integer literals compile to a jump table. */
// prettier-ignore
export const switches = /* @__PURE__ */ copiesByArity(
  [0, 48, 32, 8],
  (
    case0: Call, case1: Call, case2: Call, case3: Call, case4: Call, case5: Call, case6: Call, case7: Call,
    case8: Call, case9: Call, case10: Call, case11: Call, case12: Call, case13: Call, case14: Call, case15: Call,
  ) => (index: number, ...rest: unknown[]) => {
    switch (index) {
      case 0: return case0(...rest)
      case 1: return case1(...rest)
      case 2: return case2(...rest)
      case 3: return case3(...rest)
      case 4: return case4(...rest)
      case 5: return case5(...rest)
      case 6: return case6(...rest)
      case 7: return case7(...rest)
      case 8: return case8(...rest)
      case 9: return case9(...rest)
      case 10: return case10(...rest)
      case 11: return case11(...rest)
      case 12: return case12(...rest)
      case 13: return case13(...rest)
      case 14: return case14(...rest)
      default: return case15(...rest)
    }
  },
)
