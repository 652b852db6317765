// With `adopt`, an instance is a value as it is, whoever made it. Its class's prototype gains hidden methods.
import assert from 'node:assert/strict'
import { adopt, family, operation } from '@polykind/vtable-classes'
import { Button, Frame, Toolbar } from './toolkits.ts'

const save = new Button('Save')
const screen = [new Frame(6), save, new Toolbar(['cut', 'paste'])]

const Widget = family('Widget', { frame: adopt(Frame), button: adopt(Button), toolbar: adopt(Toolbar) })

const show = operation('show', Widget).cases({
  frame: (frame) => frame.border(),
  button: (button) => `[${button.caption}]`,
  toolbar: (toolbar) => [...toolbar].join(' | '),
})

assert.deepEqual(
  screen.map((widget) => show(widget)),
  ['======', '[Save]', 'cut | paste'],
)
assert.deepEqual(Reflect.ownKeys(save), ['caption'])

// @ts-expect-error: Argument of type 'Date' is not assignable
assert.throws(() => show(new Date()), { code: 'UNKNOWN_KIND' })
