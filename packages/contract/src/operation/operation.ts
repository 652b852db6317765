import type { Call } from '../call.ts'
import { fail } from '../errors.ts'
import { dataOf, requireSame } from '../family/core.ts'
import { ANY, lookUp } from '../family/hierarchy.ts'
import { createBuild, type Build, type Dispatching, type Plan } from './build.ts'
import { namesOf, type Definition } from './cases.ts'
import { createEntry } from './entry.ts'
import { listGaps, refuseCall, requireComplete } from './gaps.ts'
import { ranked } from './rules.ts'
import { createTable } from './table.ts'

/** For each operation, a function that gives its current build. Passes tell operations from plain functions by it. */
export const builds = /* @__PURE__ */ new WeakMap<object, () => Build>()

/** The current plan of an operation of this package, or `undefined` for anything else. */
export const planOf = (operation: object): Plan | undefined => builds.get(operation)?.()

/** The operation for a table. With `complete`, a gap or an ambiguity throws now instead of at a call. */
export function createOperation(
  definition: Definition,
  dispatching: Dispatching,
  cases: unknown,
  complete: boolean,
): Call {
  const { name, families } = definition
  let build: Build | undefined

  function drop(): void {
    build?.retire()
    build = undefined
    unlink()
  }

  function currentBuild(): Build {
    if (build) return build
    const dispatcher = table.dispatcher()
    return (build = createBuild(definition, dispatcher, dispatching, (...args) => {
      const own = families[0]!.representation.ownCase?.(args[0], operation)
      return own ? own(dataOf(families[0]!, args[0]), ...args.slice(1)) : dispatcher.interpret(args)
    }))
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

  const { entry: operation, unlink } = createEntry(families.length, currentBuild)
  const table = createTable({ ...definition, operation }, drop)
  table.extend(cases)
  if (complete) requireComplete(definition, table.dispatcher())

  for (const { isOpen, changes } of new Set(families)) if (isOpen) changes.watch(table)
  builds.set(operation, currentBuild)
  return Object.assign(Object.defineProperty(operation, 'name', { value: name }), {
    check: () => listGaps(definition, table.dispatcher()),
    explain(...names: unknown[]) {
      const { winner, candidates } = table.dispatcher().resolve(kindsNamed(names, 'explain'))
      return { chosen: winner && namesOf(winner.keys), candidates: ranked(candidates).map(({ keys }) => namesOf(keys)) }
    },
    caseFor(...names: unknown[]) {
      const kinds = kindsNamed(names, 'caseFor')
      return table.dispatcher().target(kinds)?.call ?? refuseCall(definition, table.dispatcher(), kinds)
    },
    extend: table.extend,
    override: table.override,
    widen(...wider: unknown[]) {
      families.forEach((family, at) => requireSame(family, wider[at], `Argument ${at + 1} of ${name}.widen`))
      return operation
    },
  })
}
