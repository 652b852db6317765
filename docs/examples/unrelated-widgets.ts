// A screen holds controls from several libraries. They all have `show()`, but no common base, and may not be edited or
// wrapped. You want to show them all, and to find one by name and use a method that only buttons have.
import assert from 'node:assert/strict'
import { family, foreign, operation } from '@polykind/type-erasure'
import { Button, Frame, Toolbar } from './unrelated-widgets/toolkits.ts'

// The family recognises each instance by its class, and writes nothing to either.
const Widget = family('Widget', { frame: foreign(Frame), button: foreign(Button), toolbar: foreign(Toolbar) })

// One case serves all, since the compiler sees that each class has the method.
const show = operation('show', Widget).cases({ _: (widget) => widget.show() })

const screen = new Map<string, Frame | Button | Toolbar>([
  ['border', new Frame(6)],
  ['save', new Button('Save')],
  ['edit', new Toolbar(['cut', 'paste'])],
])

function buttonNamed(name: string): Button {
  const widget = screen.get(name)
  if (!widget) throw new RangeError(`There is no control "${name}".`)
  return Widget.as(widget, 'button')
}

// ---- Checks ----

assert.deepEqual(
  [...screen.values()].map((widget) => show(widget)),
  ['======', '[Save]', 'cut | paste'],
)

assert.equal(buttonNamed('save'), screen.get('save'))
assert.equal(buttonNamed('save').click(), 1)
assert.throws(() => buttonNamed('border'), { code: 'WRONG_KIND', message: /expected button, found frame/ })
assert.throws(() => buttonNamed('quit'), RangeError)

assert.deepEqual(Reflect.ownKeys(Button.prototype), ['constructor', 'click', 'show'])

// @ts-expect-error: Argument of type 'Date' is not assignable
assert.throws(() => show(new Date()), { code: 'UNKNOWN_KIND' })
