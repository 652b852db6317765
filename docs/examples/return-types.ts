// Each case of an operation returns a different type. Sometimes you want their union as the result, and sometimes you
// want the compiler to insist on one type.
import assert from 'node:assert/strict'
import { family, kind, operation } from '@polykind/union-dispatch'

const Turn = family('Turn', { plain: kind<{ n: number }>(), fizz: kind(), buzz: kind(), fizzBuzz: kind() })

function turn(n: number) {
  if (n % 15 === 0) return Turn.make('fizzBuzz')
  if (n % 5 === 0) return Turn.make('buzz')
  return n % 3 === 0 ? Turn.make('fizz') : Turn.make('plain', { n })
}

// Without `returns`, the result is the union of what the handlers return.
const say = operation('say', Turn).cases({
  plain: ({ n }) => n,
  fizz: () => 'Fizz',
  buzz: () => 'Buzz',
  fizzBuzz: () => 'FizzBuzz',
})

// ---- Checks ----

const said: (number | string)[] = [1, 3, 5, 15].map((n) => say(turn(n)))
assert.deepEqual(said, [1, 'Fizz', 'Buzz', 'FizzBuzz'])
// @ts-expect-error: Property 'toFixed' does not exist on type
say(turn(1)).toFixed()

// With it, the error lands on the one handler that is wrong.
operation('print', Turn)
  .returns<string>()
  .cases({
    // @ts-expect-error: Type 'number' is not assignable to type 'string'
    plain: ({ n }) => n,
    fizz: () => 'Fizz',
    buzz: () => 'Buzz',
    fizzBuzz: () => 'FizzBuzz',
  })
