// Drawables and surfaces live in two modules, and neither imports the other. A third module wants to add a surface, and
// to learn which drawables still need a case for it.
import assert from 'node:assert/strict'
import { collection, kind } from '@polykind/union-dispatch'
import { Drawable } from './render-surfaces/drawables.ts'
import { render } from './render-surfaces/render.ts'
import { Surface } from './render-surfaces/surfaces.ts'

const WithPlotter = Surface.extend({ plotter: kind<{ pen: number }>() })

// The wildcard already covers labels. `check` says what is left to write.
const missingAtFirst = render.check().missing

render.widen(Drawable, WithPlotter).extend({ line: { plotter: ({ length }, { pen }) => `pen ${pen}: move ${length}` } })

// ---- Checks ----

const picture = collection(Drawable, [Drawable.make('label', { text: 'Hi' }), Drawable.make('line', { length: 3 })])
assert.deepEqual(picture.map(render, Surface.make('terminal')), ['Hi', '---'])
assert.deepEqual(picture.map(render, Surface.make('svg', { scale: 10 })), ['<text>Hi</text>', '<line x2="30"/>'])

assert.deepEqual([missingAtFirst, render.check().missing], [[['line', 'plotter']], []])
assert.deepEqual(picture.map(render, WithPlotter.make('plotter', { pen: 2 })), ['Hi', 'pen 2: move 3'])
