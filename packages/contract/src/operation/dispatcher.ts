import { dataOf, refuseValue } from '../family/core.ts'
import { signatureId, type Case, type Definition, type Signature } from './cases.ts'
import { refuseCall } from './gaps.ts'
import { createRules, type Rules } from './rules.ts'
import { targetOf, type Target } from './target.ts'

/** One fixed set of cases, ready to answer calls. It is the reference that every call path must agree with. */
export interface Dispatcher extends Rules {
  /** What runs for these kinds, or `undefined` at a gap or an ambiguity. */
  target(kinds: Signature): Target | undefined
  /** Does a whole call the slow way: the right handler, `otherwise`, or the right error. */
  interpret(args: unknown[]): unknown
}

export function createDispatcher(definition: Definition, cases: readonly Case[]): Dispatcher {
  const { name, families, otherwise } = definition
  const rules = createRules(definition, cases)
  const known = new Map<number, [target: Target | undefined, isGap: boolean]>()

  function decide(kinds: Signature) {
    const id = signatureId(kinds)
    if (!known.has(id)) {
      const resolution = rules.resolve(kinds)
      known.set(id, [targetOf(definition, resolution), !resolution.best.length])
    }
    return known.get(id)!
  }

  function interpret(args: unknown[]): unknown {
    const kinds = []
    for (const [at, family] of families.entries()) {
      const kind = family.representation.kindOf(args[at])
      if (!kind) return otherwise ? otherwise(...args) : refuseValue(family, args[at], `${name}, argument ${at + 1}`)
      kinds.push(kind)
    }
    const [target, isGap] = decide(kinds)
    if (!target) return isGap && otherwise ? otherwise(...args) : refuseCall(definition, rules, kinds)
    const { call } = target
    return call(...args.map((arg, at) => (families[at] ? dataOf(families[at], arg) : arg)))
  }

  return { ...rules, target: (kinds) => decide(kinds)[0], interpret }
}
