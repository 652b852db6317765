// The program whose data each release stored, in the JSON files beside this one. It takes a strategy's module.
export function world({ family, kind }) {
  const Item = family(
    'Item',
    { coin: kind().tagged(7), note: kind(), letter: kind().is('note'), box: kind() },
    { tag: 'type' },
  )
  const coin = Item.make('coin', { worth: 0.25, year: -44, rare: true })
  const letter = Item.make('letter', { text: 'Grüße, "all"\n', to: null })
  const box = Item.make('box', { lid: coin, layers: [[letter], { under: coin }], size: { w: 1, h: 2 ** 40 } })
  return { Item, values: [coin, letter, box, Item.make('note', { text: '' }), Item.make('coin', { worth: 2 })] }
}

/** Adds the values to an empty collection, replaces the second, and deletes the first and the last. */
export function edited(members, values) {
  const ids = values.map((value) => members.add(value))
  members.set(ids[1], values[0])
  members.delete(ids[0])
  members.delete(ids.at(-1))
  return members
}
