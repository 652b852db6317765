// With `foreign`, a handler gets the instance itself. Nothing is written to it or its class, so both can be frozen.
import assert from 'node:assert/strict'
import { family, foreign, operation, wrap } from '@polykind/type-erasure'
import { Button, Frame, Toolbar } from './toolkits.ts'

for (const Class of [Frame, Button, Toolbar]) Object.freeze(Class.prototype)

const Widget = family('Widget', { frame: foreign<Frame>(), button: foreign<Button>(), toolbar: foreign<Toolbar>() })

const show = operation('show', Widget).cases({
  frame: (frame) => frame.border(),
  button: (button) => `[${button.caption}]`,
  toolbar: (toolbar) => [...toolbar].join(' | '),
})

const save = Object.freeze(new Button('Save'))
const screen = [
  wrap(Widget, 'frame', new Frame(6)),
  wrap(Widget, 'button', save),
  wrap(Widget, 'toolbar', new Toolbar(['cut', 'paste'])),
]
assert.deepEqual(
  screen.map((widget) => show(widget)),
  ['======', '[Save]', 'cut | paste'],
)

// @ts-expect-error: is missing the following properties from type 'Frame'
wrap(Widget, 'frame', save)
