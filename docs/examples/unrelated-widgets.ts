// One loop shows instances of classes that have no common base and no tag, and may not be edited.
// On any package, a field holds each instance. Two packages do it better, with no such field:
// - unrelated-widgets/vtable-classes.ts: with `adopt`, the instances are the values.
// - unrelated-widgets/type-erasure.ts: with `foreign`, they are the data, and not even a prototype is touched.
import assert from 'node:assert/strict'
import { family, kind, operation } from '@polykind/union-dispatch'
import { Button, Frame, Toolbar } from './unrelated-widgets/toolkits.ts'

const Widget = family('Widget', {
  frame: kind<{ instance: Frame }>(),
  button: kind<{ instance: Button }>(),
  toolbar: kind<{ instance: Toolbar }>(),
})

const show = operation('show', Widget).cases({
  frame: ({ instance }) => instance.border(),
  button: ({ instance }) => `[${instance.caption}]`,
  toolbar: ({ instance }) => [...instance].join(' | '),
})

const save = new Button('Save')
const screen = [
  Widget.make('frame', { instance: new Frame(6) }),
  Widget.make('button', { instance: save }),
  Widget.make('toolbar', { instance: new Toolbar(['cut', 'paste']) }),
]

// The loop sees the instance itself, so it sees a later change.
save.caption = 'Saved'
assert.deepEqual(
  screen.map((widget) => show(widget)),
  ['======', '[Saved]', 'cut | paste'],
)
assert.deepEqual(Reflect.ownKeys(save), ['caption'])

// @ts-expect-error: is missing the following properties from type 'Frame'
Widget.make('frame', { instance: save })
