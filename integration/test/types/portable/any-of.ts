import { anyOf, exhaustive, family, kind, operation, when } from '@polykind/union-dispatch'
import { typeOf } from '../same.ts'
import { Shape } from './shapes.ts'

const Key = family('Key', { up: kind<{ by: number }>(), down: kind<{ by: number }>(), quit: kind<{ sure: boolean }>() })
type Move = { to: 'row' | 'end' }

// One handler for several kinds, in every table.
const move = operation('move', Key).returns<Move>()
move.cases({ [anyOf('up', 'down')]: () => ({ to: 'row' }), quit: () => ({ to: 'end' }) })
const by = operation('by', Key).cases({ [anyOf('up', 'down')]: (key) => key.by, _: (rest) => rest.sure })
typeOf(by(Key.make('up', { by: 1 }))).is<number | boolean>(true)
operation('trait', Shape).cases({
  [anyOf('circle', 'rect')]: (s) => typeOf(s.kind).is<'circle' | 'rect' | 'square'>(true),
})
operation('guard', Key).partial({
  [anyOf('up', 'quit')]: when([{ kind: 'up' }, (k) => k.by], [{ kind: 'quit' }, (k) => k.sure], exhaustive),
})
const pair = operation('pair', Key, Key).returns<Move>()
pair.cases({
  [anyOf('up', 'down')]: {
    [anyOf('up', 'down')]: (a, b) => ({ to: a.by > b.by ? 'row' : 'end' }),
    quit: () => ({ to: 'end' }),
  },
  quit: { [anyOf('up', 'down', 'quit')]: () => ({ to: 'end' }) },
})
pair.partial({
  up: { [anyOf('up', 'down')]: when([{ by: 0 }, () => ({ to: 'end' })], (_, b) => ({ to: b.by ? 'row' : 'end' })) },
})
operation('promoted', Key)
  .promoting({ [anyOf('up', 'down')]: { quit: (key) => Key.make('quit', { sure: key.by > 0 }) } })
  .cases({ quit: (quit) => quit.sure })
move.partial({}).extend({ [anyOf('up', 'down')]: (key) => ({ to: key.by ? 'row' : 'end' }) })
move.partial({}).extend({ [anyOf('up', 'down')]: () => ({ to: 'row' }) })
by.override({ [anyOf('up', 'down')]: (next) => (key) => key.by && next(key) })

// One short error for each mistake.
// only error: missing case: (quit)
move.cases({ [anyOf('up', 'down')]: (key) => ({ to: key.by ? 'row' : 'end' }) })
// prettier-ignore
// only error: missing case: (quit, quit)
pair.cases({ [anyOf('up', 'down')]: { _: (a, b) => ({ to: a.kind === b.kind ? 'row' : 'end' }) }, quit: { [anyOf('up', 'down')]: () => ({ to: 'end' }) } })
// only error: "and more"
pair.cases({ up: { up: (a) => ({ to: a.by ? 'row' : 'end' }) } })
// only error: unknown kind: dwon
move.partial({ [anyOf('up', 'dwon')]: (key) => ({ to: key.by ? 'row' : 'end' }) })
// only error: unknown kind: dwon
move.partial({ dwon: (key) => ({ to: key.by ? 'row' : 'end' }) })
// only error: duplicate case: up
pair.partial({ quit: { [anyOf('up', 'down')]: () => ({ to: 'row' }), up: () => ({ to: 'end' }) } })

// A handler is called with no receiver.
function withUnit(this: { unit: string }) {
  return this.unit
}
// error: 'this' types
operation('show', Key).cases({ _: withUnit })
// error: 'this' types
operation('show', Key, Key).cases({ _: { _: withUnit } })
// error: 'this' types
operation('show', Key).partial({ up: when([{ by: 0 }, withUnit], () => '') })
operation('show', Key).cases({ _: function (this: void) {} })
