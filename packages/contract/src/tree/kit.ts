// What a strategy needs to put walks of its own on the shared walker.
export { readLayout } from './layout.ts'
export { methodOf, mostSpecific, readMethods } from './methods.ts'
export { beginWalk } from './walk.ts'
export { run as runWalk } from './walker.ts'
export type { MethodKey } from './types.ts'
