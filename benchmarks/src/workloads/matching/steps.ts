// Two programs that feed a stream of events to a state, with `match` written in place.
import { asShipped } from '../../contenders/compiled.ts'
import type { Entrant } from '../../contenders/entrant.ts'
import { stepsFrom } from '../../contenders/loops.ts'
import { inPlace } from '../../contenders/match.ts'
import { literal, type Argument, type OperationModel } from '../../contenders/style.ts'
import { subjectOf } from '../../contenders/subject.ts'
import type * as programs from '../synthetic/dispatch.program.ts'
import { stateChecksum } from '../synthetic/dispatch.program.ts'
import { draw } from '../synthetic/draws.ts'
import { population, shrinkIfSlow, syntheticFamily, x, y } from '../synthetic/model.ts'
import { operationNames, programsIn, type Program, type Setting, type WorkloadDefinition } from '../workload.ts'

const entry = programsIn<typeof programs>('synthetic/dispatch')

/** Both numbers of the first state. */
const START = 1 / 8

interface Steps {
  events: Setting
  operations: OperationModel[]
  start: string
  /** For the checksum: what each event, given by its kind, adds to the trail. */
  trails(kinds: Uint8Array): number[]
}

/** Each event's `x` less the state's balance is the next balance, so no event can be lost or moved unnoticed. */
function stepsProgram(entrant: Entrant, { events: asked, operations, start, trails }: Steps): Program {
  const setting = shrinkIfSlow(asked, entrant, asked.kinds)
  const model = { ...population(setting, 'Event'), operations, loop: stepsFrom(start) }
  return {
    ...entry(
      'steps',
      { setting, few: entrant.slowFrom ? 500 : 5000 },
      asShipped(entrant, subjectOf(inPlace(entrant), model)),
    ),
    units: setting.members,
    timing: 'steady',
    timedMembers: setting.members,
    expected() {
      const draws = draw(setting)
      const balance = [...draws.x].reduce((last, next) => next - last, START)
      const trail = trails(draws.kind).reduce((total, each) => total + each, START)
      return stateChecksum(balance, trail)
    },
  }
}

const common = { group: 'synthetic', unit: 'event', baseline: 'switch' } as const

export const reducer: WorkloadDefinition = {
  ...common,
  id: 'reducer',
  title: 'Reducer, match on one value',
  description: 'A match on each of a stream of events, whose handlers read the state and return the next.',
  program: (events, entrant) =>
    stepsProgram(entrant, {
      events,
      operations: operationNames().map((name, operation) => ({
        name,
        family: syntheticFamily(events.kinds, 'Event'),
        reduces: true,
        body: (a: Argument) => `{ balance: ${x(a)} - state.balance, trail: state.trail + ${a.index + operation} }`,
      })),
      start: `{ balance: ${START}, trail: ${START} }`,
      trails: (kinds) => [...kinds],
    }),
}

const EVENT_KINDS = 4

export const stateMachine: WorkloadDefinition = {
  ...common,
  id: 'state-machine',
  title: 'State machine, match on two values',
  description:
    'A match on the state and on an event, of four kinds, with a case for each pair that returns the next state.',
  program(setting, entrant) {
    const states = syntheticFamily(setting.kinds, 'State')
    const next = (state: number, event: number, operation = 0) =>
      (state * 5 + event * 3 + operation + 1) % setting.kinds
    const stateOf = (index: number, fields: string[]) => literal(states, states.kinds[index]!, fields)
    return stepsProgram(entrant, {
      events: { ...setting, kinds: EVENT_KINDS },
      operations: operationNames().map((name, operation) => ({
        name,
        family: states,
        second: syntheticFamily(EVENT_KINDS, 'Event'),
        body: (a: Argument, b: Argument) =>
          stateOf(next(a.index, b.index, operation), [`${x(b)} - ${x(a)}`, `${y(a)} + ${a.index}`]),
      })),
      start: stateOf(0, [`${START}`, `${START}`]),
      trails(kinds) {
        const visited = [0]
        for (const event of kinds) visited.push(next(visited.at(-1)!, event))
        return visited.slice(0, -1)
      },
    })
  },
}
