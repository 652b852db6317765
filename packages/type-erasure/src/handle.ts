import type { Call, Style } from '@polykind/contract/kit'

/** A value of type-erasure: an untouched object and its kind. Open it with the family's `data` or `as`. */
export interface Handle<Name = string, Data = unknown> {
  /** Exists only in the types. */
  readonly '~handle': [Name, Data]
  /** Exists only in the types. It lets a pattern see the data. */
  readonly '~data': Data
  /** Exists only in the types. It lets the compiler tell handles of different kinds apart. */
  readonly '~name': Name
}

/** The style of type-erasure: a value is a {@link Handle}. */
export interface HandleStyle extends Style {
  /** A handle on the data. */
  readonly value: Handle<this['name'], this['form'] extends 'later' ? unknown : this['data']>
}

/** The index of what no table has an entry for: a stranger, or a handle that has cases of its own. */
export const NO_INDEX = -1

/** A handle as the runtime sees it. A spread copies its own keys, so they are ones that no field would have. */
export interface RawHandle {
  /** Its family's own symbol. It is inherited, so a spread of a handle is none. */
  readonly '~brand': symbol
  /** Its kind's index, or {@link NO_INDEX} if it has `~own`. */
  readonly '~index': number
  readonly '~data': unknown
  /** In a special handle: its kind's index, and its own handler for each of some operations. */
  readonly '~own'?: { readonly index: number; readonly caseFor: (operation: Call) => Call | undefined }
}

/** How a call reads an argument of one family. */
export interface Reader {
  /** The index of its kind, or {@link NO_INDEX}. */
  readonly indexOf: (x: unknown) => number
  /** The data of an argument that has a kind. */
  readonly open: (x: unknown) => unknown
}
