export { tree } from './tree.ts'
export type { Cursor, Tree, TreeOptions, Walker } from './types.ts'
