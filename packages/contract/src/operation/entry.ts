import type { Call } from '../call.ts'

const NAMES = ['one', 'two', 'three'] as const

/** The call paths that have been built, by their number of arguments. */
type Paths = Partial<Record<(typeof NAMES)[number], Call>>

/**
 * The function that users hold. It stays the same while the call paths behind it are built and dropped. `unlink` sends
 * the next call back to `pathFor`.
 */
export function createEntry(pathFor: (count: number) => Call): { entry: Call; unlink: () => void } {
  // The paths are on this object's prototype, which is replaced and never written to. So V8 takes them for constants,
  // and inlines them into the caller although every operation shares the code below.
  const paths: Paths = {}
  let linked: Paths | undefined

  function link(count: number): Call {
    const path = pathFor(count)
    const name = NAMES[count - 1]
    if (name) Object.setPrototypeOf(paths, (linked = { ...linked, [name]: path }))
    return path
  }

  // The usual few arguments are handed on one by one, so that no array is made for them.
  function entry(first: unknown, second: unknown, third: unknown): unknown {
    const count = arguments.length
    if (count === 1 && paths.one) return paths.one(first)
    if (count === 2 && paths.two) return paths.two(first, second)
    if (count === 3 && paths.three) return paths.three(first, second, third)
    return link(count).apply(undefined, arguments as never)
  }

  function unlink(): void {
    if (linked) Object.setPrototypeOf(paths, Object.prototype)
    linked = undefined
  }

  return { entry, unlink }
}
