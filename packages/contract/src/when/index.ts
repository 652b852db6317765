export { anyOf } from '../any-of.ts'
/** For the code that @polykind/compiler writes, not for programs. */
export { dataKey as compiledDataKey } from './data-key.ts'
export { exhaustive } from './exhaustive.ts'
export { matches } from './matches.ts'
export type { Pattern } from './pattern-type.ts'
export { absent } from './pattern.ts'
export type { When } from './signatures.ts'
export { when } from './when.ts'
