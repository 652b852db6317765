import type { Setting } from '../workload.ts'

/** A seeded population as bare numbers: member `i` is of kind `kind[i]`, with the fields `x[i]` and `y[i]`. */
export interface Draws {
  kind: Uint8Array
  x: Uint8Array
  y: Uint8Array
}

/** Fields are whole numbers below this, so that a sum is exact in any order. */
const FIELD_RANGE = 100

/** Marsaglia's xorshift: the same whole numbers below `limit` on every engine. */
function randomSource(seed: number): (limit: number) => number {
  let state = seed
  return (limit) => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 2) % limit
  }
}

export function draw({ kinds, members, order }: Setting): Draws {
  const random = randomSource(0x2545f491)
  const draws = { kind: new Uint8Array(members), x: new Uint8Array(members), y: new Uint8Array(members) }
  // The common kind is in the middle, where it neither favours nor punishes a switch.
  const common = kinds >> 1
  for (let i = 0; i < members; i++) {
    draws.kind[i] = order === 'skewed' && random(10) > 0 ? common : random(kinds)
    draws.x[i] = random(FIELD_RANGE)
    draws.y[i] = random(FIELD_RANGE)
  }
  if (order === 'sorted') draws.kind.sort()
  return draws
}

/** The numbers below `count`, each once: in sequence when `order` is sorted, else shuffled. */
export function places(count: number, order: Setting['order']): Int32Array {
  const random = randomSource(0x1b873593)
  const result = new Int32Array(count)
  for (let i = 0; i < count; i++) {
    const other = order === 'sorted' ? i : random(i + 1)
    result[i] = result[other]!
    result[other] = i
  }
  return result
}

/** One value for each draw, from its kind's maker. */
export function populate<Value>({ kind, x, y }: Draws, makers: readonly ((x: number, y: number) => Value)[]): Value[] {
  const values: Value[] = []
  for (let i = 0; i < kind.length; i++) values.push(makers[kind[i]!]!(x[i]!, y[i]!))
  return values
}
