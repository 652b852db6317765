export { anyOf } from '../any-of.ts'
/** For the code that @polykind/compiler writes, not for programs. */
export { dataKey as compiledDataKey } from './data-key.ts'
export { exhaustive } from './exhaustive.ts'
export { matches } from './matches.ts'
export type { Pattern } from './pattern-type.ts'
export { absent } from './pattern.ts'
export { when } from './when.ts'

// A program has no need to write these. Its declaration files do, for an export whose type is inferred.
export type { Exhaustive } from './exhaustive.ts'
export type { Matched, Matcher, Matches } from './matches.ts'
export type { Absent } from './pattern-type.ts'
export type { When } from './signatures.ts'
