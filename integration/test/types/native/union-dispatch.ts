import { familyOf, match, operation, type Value } from '@polykind/union-dispatch'
import type { Statement } from 'estree'
import { circle, Shape } from '../portable/shapes.ts'
import { typeOf } from '../same.ts'

export function narrowed(shape: Value<typeof Shape>) {
  switch (shape.kind) {
    case 'circle':
      return shape.r
    default:
      return shape.w
  }
}

declare const shape: Value<typeof Shape>
typeOf(match(shape, { circle: (c) => c.r, _: (rest) => `${rest.kind}!` })).is<number | string>(true)
typeOf(match(circle, { circle: (c) => c.r })).is<number>(true)
// error: missing case: (square)
match(shape, { circle: (c) => c.r, rect: (r) => r.w })
// error: unknown kind: cirle
match(shape, { cirle: () => 1, _: () => 0 })

declare const statement: Statement
typeOf(match(statement, 'type', { BlockStatement: (block) => block.body.length, _: () => 0 })).is<number>(true)

type Loop = Extract<Statement, { type: 'WhileStatement' | 'ForStatement' }>
const Loop = familyOf<Loop>()('Loop', ['WhileStatement', 'ForStatement'], { tag: 'type' })
declare const loop: Loop
typeOf(operation('body', Loop).cases({ _: (data) => data.body })(loop)).is<Statement>(true)
