// The host knows no plugin. A part is a set of named ports, and a port's kind is its interface.
import { family, kind, operation } from '@polykind/union-dispatch'

export type Write = (frame: number[]) => void

// One interface is the host's own, so that plugins which do not know each other have something in common.
export const Port = family(
  'Port',
  { input: kind<{ write: Write }>(), output: kind<{ listeners: Write[] }>() },
  { open: true },
)

/** A plugin adds a case for each pair of its own interfaces that fit together. */
export const connect = operation('connect', Port, Port)
  .returns<void>()
  .partial({ output: { input: (output, input) => void output.listeners.push(input.write) } })

/** Its ports can be of any kind, even one that is added later. */
export type Part = Record<string, Parameters<typeof connect>[0]>

export const factories = new Map<string, () => Part>()

export function create(id: string): Part {
  const factory = factories.get(id)
  if (!factory) throw new RangeError(`No plugin makes "${id}".`)
  return factory()
}

export function port(part: Part, name: string) {
  const found = Object.hasOwn(part, name) ? part[name] : undefined
  if (!found) throw new RangeError(`There is no port "${name}", only ${Object.keys(part).join(', ')}.`)
  return found
}
