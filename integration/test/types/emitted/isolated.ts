// Every export is annotated, as `isolatedDeclarations` asks, with types from the package alone.
import { collection, family, familyOf, generic, kind, operation, trait } from '@polykind/union-dispatch'
import type { Collection, Family, Kind, KindsOfUnion, Operation, Trait, Value } from '@polykind/union-dispatch'

export const Shape: Family<{ round: Trait<{ r: number }>; dot: Kind<{}, 'round'>; gap: Kind }> = family('Shape', {
  round: trait<{ r: number }>(),
  dot: kind().is('round'),
  gap: kind(),
})
export const dot: Value<typeof Shape, 'dot'> = Shape.make('dot', { r: 1 })
export const scene: Collection<typeof Shape> = collection(Shape, [dot])
export const size: Operation<[typeof Shape], [by: number], number> = operation('size', Shape)
  .takes<[by: number]>()
  .cases({ round: (round, by) => round.r * by, _: () => 0 })

export type Action = { type: 'add'; n: number } | { type: 'reset' }
export const Action: Family<KindsOfUnion<Action, 'type'>, 'type'> = familyOf<Action>()('Action', ['add', 'reset'], {
  tag: 'type',
})

export const Option: <T>() => Family<{ some: Kind<{ value: T }>; none: Kind }> = generic(<T>() =>
  family('Option', { some: kind<{ value: T }>(), none: kind() }),
)
