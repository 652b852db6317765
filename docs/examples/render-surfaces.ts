// Drawables and surfaces live in two modules, and neither imports the other. This module adds a surface.
import assert from 'node:assert/strict'
import { collection, kind } from '@polykind/union-dispatch'
import { Drawable } from './render-surfaces/drawables.ts'
import { render } from './render-surfaces/render.ts'
import { Surface } from './render-surfaces/surfaces.ts'

const picture = collection(Drawable, [Drawable.make('label', { text: 'Hi' }), Drawable.make('line', { length: 3 })])
assert.deepEqual(picture.map(render, Surface.make('terminal')), ['Hi', '---'])
assert.deepEqual(picture.map(render, Surface.make('svg', { scale: 10 })), ['<text>Hi</text>', '<line x2="30"/>'])

const WithPlotter = Surface.extend({ plotter: kind<{ pen: number }>() })
const plotter = WithPlotter.make('plotter', { pen: 2 })

// The wildcard already covers labels. `check` says what is left to write.
assert.deepEqual(render.check().missing, [['line', 'plotter']])
assert.throws(() => picture.map(render, plotter), { code: 'MISSING_CASE' })

render.widen(Drawable, WithPlotter).extend({ line: { plotter: ({ length }, { pen }) => `pen ${pen}: move ${length}` } })
assert.deepEqual(picture.map(render, plotter), ['Hi', 'pen 2: move 3'])
