// Nothing here is annotated, so the declaration file must name each type from the package's own exports.
import { family, familyOf, generic, kind, operation, type Value } from '@polykind/union-dispatch'
import { z } from 'zod'

export const Shape = family('Shape', { dot: kind<{ r: number }>(), gap: kind() }, { open: true })
export const { make, from, data, toPlain, unchecked, kindOf, has, hasTag, is, as, reviver, extend } = Shape
export const { make: restore, from: revive } = Shape.unchecked
export const size = operation('size', Shape).cases({ dot: (dot) => dot.r, gap: () => 0 })
export const { check, explain, caseFor } = size

export type Lamp = { kind: 'on' | 'dim'; watts: number } | { kind: 'off' }
export const declareLamp = familyOf<Lamp>()
export const Lamp = declareLamp('Lamp', ['on', 'dim', 'off'])
export const lift = <Given extends Lamp>(lamp: Given) => Lamp.from(lamp)

export const Option = generic(<T>() => family('Option', { some: kind<{ value: T }>(), none: kind() }))
export type Option<T> = Value<ReturnType<typeof Option<T>>>
export const some = <T>(value: T) => Option<T>().make('some', { value })
export const toArray = generic(<T>() =>
  operation('toArray', Option<T>()).cases({ some: ({ value }) => [value], none: () => [] }),
)

const schema = z.object({ kind: z.literal('hit'), score: z.number().default(0) })
export const Shot = family('Shot', { hit: kind() }, { schema })
export const GivenShot = familyOf<z.output<typeof schema>>()('Shot', ['hit'], { schema })
