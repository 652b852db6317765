import { InputError } from './input-error.ts'
import type { Found } from './objects.ts'

/** Which objects are counted. All but `geojson`, which is only ever detected, are values of `--objects`. */
export type Scope = 'top' | 'nested' | 'outermost' | 'all' | 'geojson' | `.${string}`

/** What `--objects` takes, in words. */
export const SCOPE_CHOICES = 'top, nested, outermost, all, or a path such as .payload.event'

const NAMED = ['top', 'nested', 'outermost', 'all'] as const

/** The members of GeoJSON that hold data of any form, where a `type` names no geometry. */
const BESIDE_GEOMETRY = /\.(properties|crs)(\.|$)/

/** The scope of the objects that stand at a path. */
export function scopeAt(path: string): Scope {
  return path === '' ? 'top' : `.${path.slice(1)}`
}

/** Reads a value of `--objects`. A path may be written as for jq: `.items[].event` is `.items.event`. */
export function parseScope(text: string): Scope {
  const named = NAMED.find((name) => name === text)
  if (named) return named
  if (!text.startsWith('.')) throw new InputError(`--objects takes ${SCOPE_CHOICES}, not "${text}".`)
  return scopeAt(text.replace(/\.?\[\]/g, '').replace(/^\.$/, ''))
}

/** Whether an object is in a scope. For `outermost`, its `owner` must have been found. */
export function isIn(scope: Scope, { depth, owner, path }: Found): boolean {
  switch (scope) {
    case 'all':
      return true
    case 'top':
      return depth === 0
    case 'nested':
      return depth > 0
    case 'outermost':
      return owner === undefined
    case 'geojson':
      return !BESIDE_GEOMETRY.test(path)
    default:
      return path === scope
  }
}
