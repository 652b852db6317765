import { describe, expect, it } from 'vitest'
import { collection, concept, family, foreign, kind, operation, trait, wrap, wrapper } from '../src/index.ts'

const passOn =
  (next) =>
  (...args) =>
    next(...args)
const things = [5, undefined, null, new Date(0), { value: 1, id: 2 }, { kind: 'note' }]

function cells() {
  return family('Cell', { held: trait(), thing: foreign().is('held'), note: kind(), framed: wrapper(kind(), 'cell') })
}

describe.each(['thing', 'held', '_'])('an override at %s that only calls next', (key) => {
  it('leaves otherwise the very handle', () => {
    const Cell = cells()
    const raw = operation('raw', Cell)
      .otherwise((handle) => handle)
      .partial({})
    raw.override({ [key]: passOn })
    const handles = things.map((thing) => wrap(Cell, 'thing', thing))
    expect(handles.map((handle) => handles.indexOf(raw(handle)))).toEqual([...handles.keys()])
  })

  it('leaves otherwise the very handle in a grouped pass', () => {
    const Cell = cells()
    const raw = operation('raw', Cell)
      .otherwise((handle) => handle)
      .partial({})
    raw.override({ [key]: passOn })
    const handles = things.map((thing) => wrap(Cell, 'thing', thing))
    const found = collection(Cell, handles).grouped().map(raw)
    expect(found.map((handle) => handles.indexOf(handle))).toEqual([...handles.keys()])
  })

  it('leaves a handle its own cases', () => {
    const Cell = cells()
    const label = operation('label', Cell).cases({ _: () => 'plain' })
    const shown = operation('shown', Cell).otherwise(label).partial({})
    shown.override({ [key]: passOn })
    const special = concept(Cell, { label }).give(wrap(Cell, 'thing', 5), { label: () => 'own' })
    expect([shown(special), ...collection(Cell, [special]).grouped().map(shown)]).toEqual(['own', 'own'])
  })
})

it('next hands otherwise a foreign handle on another thing', () => {
  const Cell = cells()
  const open = operation('open', Cell)
    .otherwise((handle) => Cell.as(handle, 'thing'))
    .partial({})
  open.override({ _: (next) => (count) => next(count + 1) })
  expect(open(wrap(Cell, 'thing', 5))).toBe(6)
})

it('a wrapper answers with the own case of the handle inside it', () => {
  const Cell = cells()
  const label = operation('label', Cell).cases({ _: () => 'plain' })
  const cell = concept(Cell, { label }).give(wrap(Cell, 'thing', 5), { label: (count, unit) => count + unit })
  expect(label(Cell.make('framed', { cell }), 'cm')).toBe('5cm')
})

it('a wrapper models a concept only if what it holds does', () => {
  const Cell = cells()
  const label = operation('label', Cell).partial({ note: () => 'note' })
  const { ask } = concept(Cell, { label })
  const framed = (cell) => Cell.make('framed', { cell })
  const loop = framed()
  Cell.data(loop).cell = loop
  expect(ask(framed(framed(Cell.make('note')))).label()).toBe('note')
  expect([framed(wrap(Cell, 'thing', 5)), framed(5), loop].map(ask)).toEqual([undefined, undefined, undefined])
})
