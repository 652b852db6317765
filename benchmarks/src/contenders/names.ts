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
export const PEERS = ['ts-pattern', 'typed-function']
// What is written once for all four packages is measured in one of them.
export const PACKED = 'union-dispatch/packed'
export const LIVE = 'union-dispatch/live'
export const COMPILED = 'union-dispatch/compiled'

/** The same contender in the checkout that `--release` names. Without that option it is left out. */
export const released = (id: string) => `${id}/release`
export const isReleased = (id: string) => id.endsWith('/release')
