import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { InputError } from '../input/input-error.ts'
import { packageDirectory, strategyModule, versionAt } from '../locations.ts'
import { acceptStyle, methodsStyle } from './classes.ts'
import { contractStyle } from './contract.ts'
import { handWritten, peer, type Entrant } from './entrant.ts'
import { handlesStyle } from './handles.ts'
import { COMPILED, LIVE, PACKED, released, STRATEGIES, TWIN_OF } from './names.ts'
import { tsPatternStyle, typedFunctionStyle } from './peers.ts'
import type { Style } from './style.ts'
import { integerSwitchStyle, switchStyle } from './switch.ts'
import { tableStyle } from './table.ts'

export * from './entrant.ts'
export * from './names.ts'

function packageEntrant(name: string, module: string, directory: string) {
  return {
    twin: TWIN_OF[name],
    package: `@polykind/${name}`,
    version: versionAt(directory),
    module,
    style: contractStyle(module),
    holds: 'collection',
  } as const
}

function strategyEntrants(name: string, module: string): Entrant[] {
  const shared = { ...packageEntrant(name, module, packageDirectory(`@polykind/${name}`)), strategy: name }
  const own: Entrant = { ...shared, id: name, label: name, role: 'strategy' }
  if (name !== 'union-dispatch') return [own]
  return [
    own,
    { ...shared, id: COMPILED, label: `${name}, compiled`, role: 'compiled' },
    { ...shared, id: PACKED, label: `${name}, packed`, role: 'packed', holds: 'packed' },
    { ...shared, id: LIVE, label: `${name}, packed and live`, role: 'packed', holds: 'live' },
  ]
}

const styled = (entrant: ReturnType<typeof peer>, style: (specifier: string) => Style): Entrant => ({
  ...entrant,
  style: style(entrant.module),
})

/** The contenders that have a style. `moduleOf` gives the URL of a strategy's code. */
export function styledEntrants(moduleOf = strategyModule): Entrant[] {
  return [
    ...STRATEGIES.flatMap((name) => strategyEntrants(name, moduleOf(name))),
    handWritten('switch', 'hand-written switch', switchStyle),
    { id: 'switch/again', label: 'hand-written switch, again', role: 'noise', style: switchStyle },
    handWritten('int-switch', 'hand-written switch on an integer tag', integerSwitchStyle),
    handWritten('table', 'hand-written table of handlers', tableStyle),
    { ...handWritten('per-kind', 'hand-written array per kind', switchStyle), holds: 'by-kind' },
    handWritten('methods', 'hand-written methods', methodsStyle),
    handWritten('handles', 'hand-written handles', handlesStyle),
    handWritten('accept', 'hand-written visitor', acceptStyle),
    { ...styled(peer('ts-pattern'), tsPatternStyle), slowFrom: 1 },
    { ...styled(peer('typed-function'), typedFunctionStyle), slowFrom: 64 },
  ]
}

async function releaseOf(name: string, checkout: string): Promise<Entrant[]> {
  const directory = resolve(checkout, 'packages', name)
  const [portable, forNode] = [join(directory, 'dist/index.mjs'), join(directory, 'dist/node.mjs')]
  if (!existsSync(portable)) {
    throw new InputError(`--release takes a built checkout of Polykind, and ${portable} does not exist.`)
  }
  // The first release was fastest through a second entry, which generates code.
  const generatesCode = existsSync(forNode)
  const module = pathToFileURL(generatesCode ? forNode : portable).href
  const exports = Object.keys(await import(module))
  const shared = { ...packageEntrant(name, module, directory), role: 'release', generatesCode, exports } as const
  const own = { ...shared, id: released(name), label: `${name}, released` }
  if (name !== 'union-dispatch') return [own]
  return [own, { ...shared, id: released(PACKED), label: `${name}, packed, released`, holds: 'packed' }]
}

/** The packages in a built checkout of another version. */
export async function releaseEntrants(checkout: string): Promise<Entrant[]> {
  const entrants: Entrant[] = []
  for (const name of STRATEGIES) entrants.push(...(await releaseOf(name, checkout)))
  return entrants
}
