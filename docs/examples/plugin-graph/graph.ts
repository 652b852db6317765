import { family, kind, type Data, type Value } from '@polykind/union-dispatch'

export const Signal = family('Signal', { text: kind<{ text: string }>(), count: kind<{ count: number }>() })
type Signal = Value<typeof Signal>
type Port = (typeof Signal.kinds)[number]

type Stage = { id: string; input: Port; output: Port; run: (signal: Signal) => Signal }
const factories = new Map<string, () => Stage>()

/** A plugin's function is typed by its ports. The graph sees only signals. */
export function register<Input extends Port, Output extends Port>(
  id: string,
  ports: { input: Input; output: Output },
  create: () => (data: Data<typeof Signal, NoInfer<Input>>) => Value<typeof Signal, NoInfer<Output>>,
) {
  factories.set(id, () => {
    const run = create()
    return { id, ...ports, run: (signal) => run(Signal.as(signal, ports.input)) }
  })
}

/** Makes the stages with these ids, and connects each to the next. */
export function wire(ids: string[]) {
  const stages: Stage[] = []
  for (const id of ids) {
    const stage = factories.get(id)?.()
    if (!stage) throw new RangeError(`There is no plugin "${id}".`)
    const last = stages.at(-1)
    if (last && last.output !== stage.input) {
      throw new TypeError(`${last.id} gives ${last.output}, but ${id} takes ${stage.input}.`)
    }
    stages.push(stage)
  }
  return (input: Signal) => stages.reduce((signal, stage) => stage.run(signal), input)
}
