export type { Pattern } from './pattern-type.ts'
export { when } from './when.ts'
