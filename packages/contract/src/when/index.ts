export type { Pattern } from './pattern-type.ts'
export type { When } from './signatures.ts'
export { when } from './when.ts'
