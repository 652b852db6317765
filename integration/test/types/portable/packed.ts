import { collection, family, kind, operation, packed, trait } from '@polykind/union-dispatch'
import type { Collection, Packed, Value } from '@polykind/union-dispatch'
import { typeOf } from '../same.ts'

const Body = family(
  'Body',
  {
    placed: trait<{ x: number }>(),
    rock: kind<{ name: string; size: 1 | 2; owner?: number; target: number | null; note: unknown }>().is('placed'),
    spark: kind<{ isLit: boolean }>().is('placed'),
  },
  { open: true },
)
const world: Packed<typeof Body> = packed(Body, [Body.make('spark', { x: 0, isLit: true })])
const asCollection: Collection<typeof Body> = world
const place = operation('place', Body).cases({ placed: ({ x }) => x })

typeOf(world.map(place)).is<number[]>(true)
typeOf(world.get(0)).is<Value<typeof Body> | undefined>(true)
packed(Body, asCollection.toJSON())
collection(Body, world.toJSON())
collection(Body, world)

const { size, fields } = world.set(0, Body.make('spark', { x: 1, isLit: false })).columns('rock')
typeOf(size).is<number>(true)
typeOf(fields.x).is<Float64Array>(true)
typeOf(fields.size).is<Float64Array>(true)
typeOf(fields.name).is<string[]>(true)
typeOf(fields.owner).is<Float64Array | (number | undefined)[] | undefined>(true)
typeOf(fields.target).is<Float64Array | (number | null)[]>(true)
typeOf(fields.note).is<Float64Array | unknown[]>(true)
typeOf(world.columns('spark').fields.isLit).is<boolean[]>(true)
typeOf(world.widen(Body.extend({ comet: kind<{ tail: number }>() })).columns('comet').fields.tail).is<Float64Array>(
  true,
)

// error: 'kind' does not exist
void fields.kind
// error: '"placed"' is not assignable
world.columns('placed')
// error: 'columns' does not exist
asCollection.columns('rock')
// error: not assignable
world.add(42)
