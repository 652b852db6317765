// Windows, widgets and toolbars share no base class. A trait marks the capability that only some have.
import assert from 'node:assert/strict'
import { collection, family, kind, operation, trait } from '@polykind/union-dispatch'

const Control = family('Control', {
  clickable: trait<{ onClick: () => string }>(),
  window: kind<{ name: string; width: number }>(),
  button: kind<{ name: string; label: string }>().is('clickable'),
  toolbar: kind<{ name: string; tools: string[] }>().is('clickable'),
})

const screen = collection(Control, [
  Control.make('window', { name: 'main', width: 6 }),
  Control.make('button', { name: 'save', label: 'Save', onClick: () => 'saved' }),
  Control.make('toolbar', { name: 'edit', tools: ['cut', 'paste'], onClick: () => 'opened' }),
])

const draw = operation('draw', Control).cases({
  window: ({ width }) => '='.repeat(width),
  button: ({ label }) => `[${label}]`,
  toolbar: ({ tools }) => tools.join(' | '),
})
assert.deepEqual(screen.map(draw), ['======', '[Save]', 'cut | paste'])

function click(name: string) {
  const control = [...screen.only('clickable').data()].find((data) => data.name === name)
  return control?.onClick()
}
assert.equal(click('save'), 'saved')
assert.equal(click('edit'), 'opened')
assert.equal(click('main'), undefined)

// @ts-expect-error: Property 'onClick' does not exist
assert.throws(() => [...screen.data()].map((data) => data.onClick()), TypeError)
