export type { Columns, Packed } from '../types/packed.ts'
export { packed } from './packed.ts'
