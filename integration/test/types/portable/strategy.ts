import type { Strategy, Value } from '@polykind/contract'
import * as module from '@polykind/union-dispatch'
import { typeOf } from '../same.ts'

const strategy: Strategy = module

const { collection, family, kind, operation } = strategy
const Shape = family('Shape', { circle: kind<{ r: number }>(), dot: kind() })
const circle: Value<typeof Shape> = Shape.make('circle', { r: 1 })
const radius = operation('radius', Shape).cases({ circle: (c) => c.r, dot: () => 0 })
typeOf(collection(Shape, [circle]).sum(radius)).is<number>(true)

// error: Property 'r' does not exist
export const peeked = circle.r
// error: does not exist
radius({ kind: 'circle', r: 1 })
// error: Property 'collection' is missing
export const lacking: Strategy = { ...module } as Omit<typeof module, 'collection'>
// error: not assignable
export const wrong: Strategy = { ...module, family: () => ({ kinds: [] }) }
