import type { Subject, Value } from '../contenders/subject.ts'
import type { Trial } from '../worker/protocol.ts'

/** Times the first operation's pass over all the values, after every operation has run over about `few` of them. */
export function passTrial<Result>({ hold, passes }: Subject<Result>, values: Value[], few = 10_000): Trial<Result> {
  const stride = Math.ceil(values.length / few)
  const all = hold(values)
  const some = hold(values.filter((_, index) => index % stride === 0))
  const timed = passes[0]!
  return { pass: () => timed(all), others: passes.map((pass) => () => pass(some)) }
}
