export { tree } from './tree.ts'
export type { Cursor, TransformContext, Tree, TreeOptions, Walker } from './types.ts'
