import type { Call } from '../call.ts'
import { fail, reject } from '../errors.ts'
import { dataOf, type FamilyCore } from '../family/core.ts'
import { isUnder, lookUp, type KindInfo } from '../family/hierarchy.ts'
import { namedEntries } from './named-entries.ts'

/** One declared step from a kind or trait to a kind. It takes data and gives data. */
export interface Conversion {
  readonly from: KindInfo
  readonly to: KindInfo
  readonly convert: (data: unknown) => unknown
}

/** A shortest way from one kind to `kind`. */
export interface Route {
  readonly kind: KindInfo
  readonly steps: readonly Conversion[]
  /** Whether another way is just as short. */
  tied: boolean
}

/** The conversions in a `promoting` table. An entry serves each of the families that has both its names. */
export function readPromotions(where: string, families: readonly FamilyCore[], table: unknown): Conversion[] {
  const entries = (x: unknown) => namedEntries(x, () => `The table of ${where}`)
  return entries(table).flatMap(([fromName, row]) =>
    entries(row).flatMap(([toName, convert]) => {
      const what = `${where}: the conversion from ${fromName} to ${toName}`
      if (typeof convert !== 'function') reject(what, 'a function', convert)
      const owners = [...new Set(families)].filter(({ named }) => named.has(fromName) && named.has(toName))
      const nearest = families.find(({ named }) => named.has(fromName)) ?? families[0]!
      return (owners.length ? owners : [nearest]).map((family) => {
        const from = lookUp(family, fromName, where, 'BAD_DEFINITION')
        const to = lookUp(family, toName, where, 'BAD_DEFINITION')
        if (to.isTrait) fail('BAD_DEFINITION', `${what} ends in a trait.`)
        function checked(data: unknown) {
          const value = (convert as Call)(data)
          const kind = family.representation.kindOf(value)
          if (!kind || !isUnder(kind, to)) fail('WRONG_KIND', `${what} returned ${kind?.name ?? 'no value'}.`)
          return dataOf(family, value)
        }
        return { from, to, convert: checked }
      })
    }),
  )
}

/** The older conversions and the newer, less those of the older that have a newer one's two ends. */
export const replacing = (older: readonly Conversion[], newer: readonly Conversion[]): readonly Conversion[] => [
  ...older.filter((one) => !newer.some(({ from, to }) => from === one.from && to === one.to)),
  ...newer,
]

/** Every kind that `start` can become, itself first, by breadth-first search. */
export function routesFrom(conversions: readonly Conversion[], start: KindInfo): Route[] {
  const routes: Route[] = [{ kind: start, steps: [], tied: false }]
  for (const { kind, steps, tied } of routes) {
    const usable = conversions.filter(({ from }) => isUnder(kind, from))
    for (const step of usable) {
      // As with cases, a kind's own conversion hides its ancestor's.
      if (usable.some(({ from, to }) => to === step.to && from !== step.from && isUnder(from, step.from))) continue
      const known = routes.find((route) => route.kind === step.to)
      if (!known) routes.push({ kind: step.to, steps: [...steps, step], tied })
      else if (known.steps.length > steps.length) known.tied = true
    }
  }
  return routes
}

type Convert = Conversion['convert']

/** One function that takes data along a route. */
export const converterFor = ({ steps }: Route): Convert =>
  steps.reduce<Convert>(
    (before, { convert }, at) => (at ? (data) => convert(before(data)) : convert),
    (data) => data,
  )

/** The arguments, each converted along its route. */
export const promote = (args: readonly unknown[], routes: readonly Route[]): unknown[] =>
  args.map((arg, at) => (routes[at] ? converterFor(routes[at])(arg) : arg))
