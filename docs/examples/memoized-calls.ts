// Several operations are costly, and have different arguments and results. One memoiser should serve them all, with
// each keeping its types and none declared twice.
import assert from 'node:assert/strict'
import { collection, family, kind, operation } from '@polykind/union-dispatch'

class Memoiser {
  computed = 0
  #caches: Map<string, unknown>[] = []

  /**
   * A value's JSON is its tag and fields on every package, so equal values share a result, and an edited one gets a
   * new result. That suits arguments that JSON keeps whole: not a `Map`, a function or `NaN`.
   */
  remember<Args extends unknown[], Result>(compute: (...args: Args) => Result) {
    const cache = new Map<string, { result: Result }>()
    this.#caches.push(cache)
    return (...args: Args) => {
      const key = JSON.stringify(args)
      let known = cache.get(key)
      if (!known) {
        this.computed++
        cache.set(key, (known = { result: compute(...args) }))
      }
      return known.result
    }
  }

  clear() {
    for (const cache of this.#caches) cache.clear()
  }
}

const Tile = family('Tile', { square: kind<{ size: number }>(), strip: kind<{ size: number }>() })
const memo = new Memoiser()

const area = memo.remember(
  operation('area', Tile).cases({ square: ({ size }) => size ** 2, strip: ({ size }) => size }),
)
const rows = memo.remember(
  operation('rows', Tile)
    .takes<[ink: string]>()
    .cases({
      square: ({ size }, ink) => Array.from({ length: size }, () => ink.repeat(size)),
      strip: ({ size }, ink) => [ink.repeat(size)],
    }),
)
const covers = memo.remember(
  operation('covers', Tile, Tile).cases({
    strip: { square: (_, square) => square.size === 1 },
    _: { _: (top, bottom) => top.size >= bottom.size },
  }),
)

// ---- Checks ----

const square = Tile.make('square', { size: 2 })
const strip = Tile.make('strip', { size: 2 })

for (let round = 0; round < 2; round++) {
  const results: [number, string[], string[], boolean, boolean] = [
    area(square),
    rows(square, '#'),
    rows(square, '.'),
    covers(square, strip),
    covers(strip, square),
  ]
  assert.deepEqual(results, [4, ['##', '##'], ['..', '..'], true, false])
  assert.equal(memo.computed, 5)
}

// An equal square is known already. A strip with the same fields is not, nor is a square that has changed.
assert.equal(collection(Tile, [Tile.make('square', { size: 2 }), strip]).sum(area), 6)
assert.equal(memo.computed, 6)
Tile.data(square).size = 3
assert.deepEqual([area(square), memo.computed], [9, 7])

memo.clear()
assert.deepEqual([area(square), memo.computed], [9, 8])

// @ts-expect-error: Type 'number' is not assignable to type 'string'
export const wrongResult: string = area(square)
// @ts-expect-error: Argument of type 'number' is not assignable to parameter of type 'string'
export const wrongArgument = () => rows(square, 1)
