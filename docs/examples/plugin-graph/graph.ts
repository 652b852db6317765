// The host knows no interface and no kind. Plugins bring them.
import { family, operation } from '@polykind/union-dispatch'

export const Part = family('Part', {}, { open: true })

/** A plugin adds a case for each pair of interfaces that fit together. */
export const connect = operation('connect', Part, Part).returns<void>().partial({})

/** What `connect` takes: a value of any kind, even one that is added later. */
type AnyPart = Parameters<typeof connect>[0]

export const factories = new Map<string, () => AnyPart>()

export function create(id: string) {
  const factory = factories.get(id)
  if (!factory) throw new RangeError(`No plugin makes "${id}".`)
  return factory()
}
