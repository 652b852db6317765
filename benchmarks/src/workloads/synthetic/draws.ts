import type { Subject, Value } from '../../contenders/subject.ts'
import type { Setting } from '../workload.ts'

/** A seeded population as bare numbers: member `i` is of kind `kind[i]`, with the fields `x[i]` and `y[i]`. */
export interface Draws {
  kind: Uint8Array
  x: Uint8Array | Float64Array
  y: Uint8Array | Float64Array
}

const FIELD_RANGE = 100

/** What is added to whole numbers to make them fractional. Both are exact in binary, so a sum is the same in any order. */
export function fractionsOf({ numbers }: Setting): { x: number; y: number } {
  return numbers === 'integer' ? { x: 0, y: 0 } : { x: 1 / 4, y: 1 / 8 }
}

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

export function draw(setting: Setting): Draws {
  const { kinds, members, order } = setting
  const fractions = fractionsOf(setting)
  const Column = setting.numbers === 'integer' ? Uint8Array : Float64Array
  const random = randomSource(0x2545f491)
  const draws = { kind: new Uint8Array(members), x: new Column(members), y: new Column(members) }
  // The common kind is in the middle, where it neither favours nor punishes a switch.
  const common = kinds >> 1
  for (let i = 0; i < members; i++) {
    draws.kind[i] = order === 'skewed' && random(10) > 0 ? common : random(kinds)
    draws.x[i] = random(FIELD_RANGE) + fractions.x
    draws.y[i] = random(FIELD_RANGE) + fractions.y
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
export function populate<Made>({ kind, x, y }: Draws, makers: readonly ((x: number, y: number) => Made)[]): Made[] {
  const values: Made[] = []
  for (let i = 0; i < kind.length; i++) values.push(makers[kind[i]!]!(x[i]!, y[i]!))
  return values
}

/** A setting's members. Every contender starts from the same plain data, and converts it in its own way. */
export function valuesOf(setting: Setting, { literals, from }: Subject<unknown>): Value[] {
  const makers = literals.map((literal) => (x: number, y: number) => from(literal(x, y)))
  return populate(draw(setting), makers)
}
