import type { Call } from '../call.ts'
import { meter } from '../copies.ts'
import type { Build } from './build.ts'

/** Where a call goes, by its number of arguments, so that no path has to gather or spread the usual few. */
interface Paths {
  one: Call
  two: Call
  three: Call
}

/**
 * The function that users hold. It stays the same while the call paths behind it are built, turn hot and are dropped.
 * `unlink` sends the next call back to `currentBuild` for its path.
 */
export function createEntry(dispatched: number, currentBuild: () => Build): { entry: Call; unlink: () => void } {
  // The paths are on this object's prototype, which is replaced and never written to. So V8 takes them for constants,
  // and inlines them into the caller although every operation shares the code below.
  const paths = {} as Paths
  let linked: Call[] = []

  const any: Call = (...args) => (linked[args.length] ?? link(args.length))(...args)

  function publish(): void {
    const [, one = any, two = any, three = any] = linked
    Object.setPrototypeOf(paths, { one, two, three } satisfies Paths)
  }

  function use(count: number, path: Call): Call {
    linked[count] = path
    publish()
    return path
  }

  function link(count: number): Call {
    const build = currentBuild()
    const path = build.link(count)
    if (build.price(count) === Infinity) return use(count, path)
    const isHot = meter(() => build.price(count))
    return use(count, (...args) => (isHot() ? use(count, build.link(count, true)) : path)(...args))
  }

  // Three small functions, and `apply` in place of a rest parameter: Firefox inlines nothing larger, and would build the
  // array of arguments.
  function withOne(first: unknown): unknown {
    return arguments.length === 1 ? paths.one(first) : withTwo.apply(undefined, arguments as never)
  }
  function withTwo(first: unknown, second: unknown): unknown {
    return arguments.length === 2 ? paths.two(first, second) : withThree.apply(undefined, arguments as never)
  }
  function withThree(first: unknown, second: unknown, third: unknown): unknown {
    return arguments.length === 3 ? paths.three(first, second, third) : any.apply(undefined, arguments as never)
  }

  publish()
  return {
    entry: dispatched === 1 ? withOne : withTwo,
    unlink() {
      if (linked.length === 0) return
      linked = []
      publish()
    },
  }
}
