import { check, property, stringify, type Arbitrary } from 'fast-check'
import { asMismatch, Mismatch } from '../expect.ts'

const seed = 20_240_229

/** Holds a strategy to a property on the same random inputs every time, and reports a shrunk input that breaks it. */
export function hold<Input>(inputs: Arbitrary<Input>, numRuns: number, test: (input: Input) => void): void {
  const { failed, counterexample, errorInstance } = check(property(inputs, test), { seed, numRuns })
  if (!failed) return
  const { expected, actual, diff } = asMismatch(errorInstance)
  const given = `given ${stringify(counterexample?.[0])}`
  throw new Mismatch(expected, `${actual}, ${given}`, `${diff}\n${given}`)
}

/** The item that a random number picks. Inputs hold such numbers, so that they stay valid as they shrink. */
export function pick<Item>(items: readonly Item[], choice: number): Item {
  return items[choice % items.length]!
}
