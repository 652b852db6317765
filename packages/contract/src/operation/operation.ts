import type { Call } from '../call.ts'
import { fail } from '../errors.ts'
import { requireSame } from '../family/core.ts'
import { ANY, lookUp } from '../family/hierarchy.ts'
import { createBuild, type Build, type CallPath, type Plan } from './build.ts'
import type { Definition } from './definition.ts'
import { createEntry } from './entry.ts'
import { listGaps, refuseCall, requireComplete } from './gaps.ts'
import { createLiveCases } from './live-cases.ts'
import { ranked } from './rules.ts'
import { namesOf } from './signature.ts'

/** For each operation, a function that gives its current build. */
const builds = /* @__PURE__ */ new WeakMap<object, () => Build>()

/** The key under which a lazy operation keeps itself, and a function that gives the operation that it stands for. */
export const STANDS_FOR = /* @__PURE__ */ Symbol()

/** An entry in a `WeakMap` would be most of what a lazy operation costs. */
export interface Lazy {
  [STANDS_FOR]?: readonly [self: object, operation: () => object]
}

/** The current build of an operation of this package, or `undefined` for any other function. */
export function buildOf(call: object): Build | undefined {
  const lazy = (call as Lazy | undefined)?.[STANDS_FOR]
  return builds.get(lazy && lazy[0] === call ? lazy[1]() : call)?.()
}

/** The current plan of an operation of this package, or `undefined` for anything else. */
export const planOf: (operation: object) => Plan | undefined = buildOf

/** The operation for a table. With `complete`, a gap or an ambiguity throws now instead of at a call. */
export function createOperation(given: Definition, callPath: CallPath, table: unknown, complete: boolean): Call {
  const { name, families } = given
  let build: Build | undefined
  const currentBuild = () => (build ??= createBuild(definition, cases.dispatcher(), callPath))

  function dropBuild(): void {
    build?.retire()
    build = undefined
    unlink()
  }

  function kindsNamed(names: unknown[], member: string) {
    if (names.length !== families.length) {
      fail('UNKNOWN_KIND', `${name}.${member} takes ${families.length} names, not ${names.length}.`)
    }
    return families.map((family, at) =>
      names[at] === '_'
        ? ANY
        : (family.named.get(names[at]) ?? lookUp(family, names[at], `${name}.${member}, argument ${at + 1}`)),
    )
  }

  const { entry: operation, unlink } = createEntry((count) => currentBuild().link(count))
  const definition: Definition = { ...given, operation }
  const cases = createLiveCases(definition, dropBuild)
  cases.extend(table)
  if (complete) requireComplete(definition, cases.dispatcher())

  for (const { isOpen, changes } of new Set(families)) if (isOpen) changes.watch(cases)
  builds.set(operation, currentBuild)
  // Stack traces show the name.
  Object.defineProperties(operation, { name: { value: name }, length: { value: families.length } })
  return Object.assign(operation, {
    check: () => listGaps(definition, cases.dispatcher()),
    explain(...names: unknown[]) {
      const { winner, candidates } = cases.dispatcher().resolve(kindsNamed(names, 'explain'))
      return { chosen: winner && namesOf(winner.keys), candidates: ranked(candidates).map(({ keys }) => namesOf(keys)) }
    },
    caseFor(...names: unknown[]) {
      const kinds = kindsNamed(names, 'caseFor')
      return cases.dispatcher().target(kinds)?.call ?? refuseCall(definition, cases.dispatcher(), kinds)
    },
    extend: cases.extend,
    override: cases.override,
    promote: cases.promote,
    widen(...wider: unknown[]) {
      families.forEach((family, at) => requireSame(family, wider[at], `Argument ${at + 1} of ${name}.widen`))
      return operation
    },
  })
}
