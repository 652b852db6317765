import { builtModule, packageDirectory, versionAt } from '../locations.ts'
import type { Contender } from '../results/index.ts'
import { acceptStyle, methodsStyle } from './classes.ts'
import { contractStyle } from './contract.ts'
import { handlesStyle } from './handles.ts'
import { defmultiStyle, effectStyle, tsPatternStyle, typedFunctionStyle } from './peers.ts'
import type { Style } from './style.ts'
import { switchStyle } from './switch.ts'

/** A contender, with what it takes to write its programs. */
export interface Entrant extends Contender {
  style: Style
  /** The URL that its programs import, if it is a library. */
  module?: string
  /**
   * With this many cases it is so slow that it is timed on fewer members. No sooner, since a processor learns a small
   * input by heart, which matters to a fast contender.
   */
  slowFrom?: number
}

const TWIN_OF = {
  'union-dispatch': 'switch',
  'vtable-classes': 'methods',
  'type-erasure': 'handles',
  visitor: 'accept',
}

export const STRATEGIES = Object.keys(TWIN_OF)
export const PORTABLE = STRATEGIES.map((name) => `${name}/portable`)
export const OPEN = STRATEGIES.map((name) => `${name}/open`)
export const TWINS = Object.values(TWIN_OF)
export const PEERS = ['ts-pattern', 'effect', 'typed-function', 'defmulti']

function strategyEntrants(name: string, twin: string, module: string): Entrant[] {
  const shared = { strategy: name, twin, module, package: `@polykind/${name}` }
  return [
    { id: name, label: name, role: 'strategy', ...shared, style: contractStyle(module) },
    {
      id: `${name}/portable`,
      label: `${name}, portable`,
      role: 'portable',
      ...shared,
      style: contractStyle(module, { specialize: false }),
    },
    {
      id: `${name}/open`,
      label: `${name}, open family`,
      role: 'open',
      ...shared,
      style: contractStyle(module, { open: true }),
    },
  ]
}

function peer(id: string, name: string, style: (specifier: string) => Style, entry = name): Entrant {
  const module = import.meta.resolve(entry)
  return { id, label: name, role: 'peer', package: name, module, style: style(module) }
}

const handWritten = (id: string, label: string, style: Style): Entrant => ({ id, label, role: 'hand-written', style })

/** Every contender. `moduleOf` gives the URL of a strategy's code. */
export function allEntrants(moduleOf = (name: string) => builtModule(`strategies/${name}`)): Entrant[] {
  const entrants: Entrant[] = [
    ...Object.entries(TWIN_OF).flatMap(([name, twin]) => strategyEntrants(name, twin, moduleOf(name))),
    handWritten('switch', 'hand-written switch', switchStyle),
    { id: 'switch/again', label: 'hand-written switch, again', role: 'noise', style: switchStyle },
    handWritten('methods', 'hand-written methods', methodsStyle),
    handWritten('handles', 'hand-written handles', handlesStyle),
    handWritten('accept', 'hand-written visitor', acceptStyle),
    handWritten('map', 'hand-written Map', switchStyle),
    { id: 'limit', label: 'the limit: one array per kind', role: 'limit', style: switchStyle },
    { ...peer('ts-pattern', 'ts-pattern', tsPatternStyle), slowFrom: 1 },
    peer('effect', 'effect', effectStyle, 'effect/Match'),
    { ...peer('typed-function', 'typed-function', typedFunctionStyle), slowFrom: 64 },
    peer('defmulti', '@thi.ng/defmulti', defmultiStyle),
    peer('estree-walker', 'estree-walker', () => switchStyle),
  ]
  return entrants.map((entrant) =>
    entrant.package ? { ...entrant, version: versionAt(packageDirectory(entrant.package)) } : entrant,
  )
}

/** The part of an entrant that goes into the results. */
export function describe({ style: _style, module: _module, slowFrom: _slowFrom, ...contender }: Entrant): Contender {
  return contender
}
