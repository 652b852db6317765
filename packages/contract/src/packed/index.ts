export type { Columns, Packed, PackedOptions } from '../types/packed.ts'
export { packed } from './packed.ts'
