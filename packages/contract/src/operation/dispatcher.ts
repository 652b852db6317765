import { dataOf, refuseValue } from '../family/core.ts'
import type { Definition } from './definition.ts'
import { refuseCall } from './gaps.ts'
import { argumentsOf, kindOfData, type Invocation } from './invocation.ts'
import { caseOf, type Stack } from './overrides.ts'
import type { Answerer, Case, Resolution } from './resolution.ts'
import { createRules, type Rules } from './rules.ts'
import { signatureId, type Signature } from './signature.ts'
import { targetOf, type Target } from './target.ts'

/** One fixed set of cases, ready to answer calls. It is the reference that every call path must agree with. */
export interface Dispatcher extends Rules, Answerer {
  /** What runs for these kinds, or `undefined` at a gap or an ambiguity. */
  target(kinds: Signature): Target | undefined
  /** Does a whole call the slow way: the right handler, `otherwise`, or the right error. */
  interpret(args: unknown[]): unknown
  /** The same cases, but for those of one signature. */
  without(stack: Stack): Dispatcher
}

/** What `wrapper` leaves in a declaration. */
export interface Wrapping {
  /** The field that holds the wrapped value. */
  readonly field: string
  /** The rules of an operation on a family with wrappers. They travel here so that other programs do not bundle them. */
  seeThrough(definition: Definition, cases: readonly Case[], written: Rules, whole: () => Answerer): Rules
}

/** `whole` is the dispatcher that this one is a part of, if it is one. */
export function createDispatcher(definition: Definition, stacks: readonly Stack[], whole?: Dispatcher): Dispatcher {
  const { name, families, otherwise } = definition
  const cases = stacks.flatMap((stack) =>
    stack[0] ? caseOf(definition, stack[0].keys, stack, () => without(stack)) : [],
  )
  const written = createRules(definition, cases)
  const wrapperKind = families.flatMap(({ named }) => [...named.values()]).find((kind) => kind.wraps)
  const wraps = wrapperKind?.wraps as Wrapping | undefined
  const rules = wraps?.seeThrough(definition, cases, written, () => whole ?? dispatcher) ?? written
  const known = new Map<number, [Resolution, Target | undefined]>()

  function decide(kinds: Signature) {
    const id = signatureId(kinds)
    if (!known.has(id)) {
      const resolution = rules.resolve(kinds)
      known.set(id, [resolution, targetOf(definition, kinds, resolution)])
    }
    return known.get(id)!
  }

  function answer(invocation: Invocation): unknown {
    const { kinds, data } = invocation
    const [resolution, target] = decide(kinds)
    if (resolution.winner?.receive) return resolution.winner.receive(invocation, resolution)
    const call = target?.call
    if (call) return call(...data)
    if (otherwise && !resolution.best.length) return otherwise(...argumentsOf(definition, invocation))
    const actual = kinds.map((kind, at) => kindOfData(families[at]!, data[at], kind))
    return refuseCall(definition, rules, decide(actual)[1] ? kinds : actual)
  }

  function interpret(values: unknown[]): unknown {
    const kinds = []
    for (const [at, family] of families.entries()) {
      const kind = family.representation.kindOf(values[at])
      if (kind) kinds.push(kind)
      else return otherwise ? otherwise(...values) : refuseValue(family, values[at], `${name}, argument ${at + 1}`)
    }
    return answer({ kinds, values, data: values.map((arg, at) => (families[at] ? dataOf(families[at], arg) : arg)) })
  }

  function without(stack: Stack): Dispatcher {
    const others = stacks.filter((other) => other !== stack)
    return createDispatcher(definition, others, whole ?? dispatcher)
  }

  const dispatcher: Dispatcher = {
    ...rules,
    resolution: (kinds) => decide(kinds)[0],
    target: (kinds) => decide(kinds)[1],
    interpret,
    answer,
    without,
  }
  return dispatcher
}
