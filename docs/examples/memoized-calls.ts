// Functions of different signatures sit in one container, each with its own cache.
import assert from 'node:assert/strict'
import { collection, family, kind, operation } from '@polykind/union-dispatch'

let computed = 0
function memoize<Args extends (number | string)[], Result>(compute: (...args: Args) => Result) {
  const cache = new Map<string, { result: Result }>()
  return (...args: Args) => {
    const key = JSON.stringify(args)
    const known = cache.get(key)
    if (known) return known.result
    computed++
    const result = compute(...args)
    cache.set(key, { result })
    return result
  }
}

// One kind for each signature, and one for each shape of arguments.
const Fn = family('Fn', {
  numeric: kind<{ run: (n: number) => number }>(),
  textual: kind<{ run: (text: string, times: number) => string }>(),
})
const Args = family('Args', { number: kind<{ n: number }>(), text: kind<{ text: string; times: number }>() })

const call = operation('call', Fn, Args).partial({
  numeric: { number: ({ run }, { n }) => run(n) },
  textual: { text: ({ run }, { text, times }) => run(text, times) },
})

const square = Fn.make('numeric', { run: memoize((n: number) => n * n) })
const double = Fn.make('numeric', { run: memoize((n: number) => n + n) })
const repeat = Fn.make('textual', { run: memoize((text: string, times: number) => text.repeat(times)) })
const functions = collection(Fn, [square, repeat, double])

const three = Args.make('number', { n: 3 })
const echo = Args.make('text', { text: 'ab', times: 2 })
for (let round = 0; round < 2; round++) {
  assert.deepEqual(functions.only('numeric').map(call, three), [9, 6])
  assert.deepEqual(functions.only('textual').map(call, echo), ['abab'])
  assert.equal(computed, 3)
}

// Arguments are checked at run time where the function is unknown, and by the compiler where it is known.
assert.throws(() => functions.map(call, three), { code: 'MISSING_CASE', message: /call\(textual, number\)/ })
// @ts-expect-error: Argument of type 'string' is not assignable to parameter of type 'number'
Fn.as(square, 'numeric').run('3')
