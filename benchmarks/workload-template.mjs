// A template for `polykind compare --workload FILE`. Copy it, and put your own data and handlers in.
// It imports no strategy: `define` is called with each of the four in turn, in a process of its own.

/** Required: your plain tagged objects, in their real order. It may be async, and must give the same data each time. */
export function data() {
  let seed = 1
  const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit
  const makers = [
    () => ({ type: 'letter', grams: 5 + random(95) }),
    () => ({ type: 'parcel', kilos: 1 + random(20), fragile: random(4) === 0 }),
    () => ({ type: 'pallet', boxes: 1 + random(40) }),
  ]
  return Array.from({ length: 50_000 }, () => makers[random(makers.length)]())
}

/**
 * Required: your family and your operations, written against the contract. Each operation dispatches on one
 * argument, and gives the same result for the same value every time, since the results are compared.
 *
 * Add `convert(object)` to what you return if `family.from` is not enough, as when fields hold further values.
 */
export function define({ family, kind, operation }) {
  const Shipment = family('Shipment', { letter: kind(), parcel: kind(), pallet: kind() }, { tag: 'type' })
  const price = operation('price', Shipment).cases({
    letter: (letter) => (letter.grams > 50 ? 2 : 1),
    parcel: (parcel, rate) => parcel.kilos * rate + (parcel.fragile ? 5 : 0),
    pallet: (pallet, rate) => 40 + pallet.boxes * rate,
  })
  return { family: Shipment, operations: [price] }
}

/** Optional: further arguments for every call. */
export const further = [3]

/** Optional: the code you have today, one function for each operation. It is the baseline, and its results are trusted. */
export const handWritten = [
  function price(shipment, rate) {
    switch (shipment.type) {
      case 'letter':
        return shipment.grams > 50 ? 2 : 1
      case 'parcel':
        return shipment.kilos * rate + (shipment.fragile ? 5 : 0)
      case 'pallet':
        return 40 + shipment.boxes * rate
    }
  },
]
