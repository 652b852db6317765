/** Each package's twin: the hand-written code in its style. */
export const TWIN_OF: Readonly<Record<string, string>> = {
  'union-dispatch': 'switch',
  'vtable-classes': 'methods',
  'type-erasure': 'handles',
  visitor: 'accept',
}

export const STRATEGIES = Object.keys(TWIN_OF)
export const TWINS = Object.values(TWIN_OF)
/** What an expert would write in place of a call. */
export const RIVALS = ['switch', 'int-switch', 'table']
export const PEERS = ['ts-pattern', 'effect', 'typed-function', 'defmulti']
/** `packed` is written once for all four packages, so one of them stands for it. */
export const PACKED = 'union-dispatch/packed'

/** The four packages used in another way, such as `visitor/open`. */
export const strategiesAs = (way: 'packed' | 'open' | 'release' | 'release-portable') =>
  STRATEGIES.map((name) => `${name}/${way}`)
