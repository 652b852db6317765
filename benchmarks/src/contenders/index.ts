import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { InputError } from '../input/input-error.ts'
import { packageDirectory, strategyModule, versionAt } from '../locations.ts'
import { acceptStyle, methodsStyle } from './classes.ts'
import { contractStyle } from './contract.ts'
import { handWritten, peer, type Entrant } from './entrant.ts'
import { handlesStyle } from './handles.ts'
import { STRATEGIES, TWIN_OF } from './names.ts'
import { defmultiStyle, effectStyle, tsPatternStyle, typedFunctionStyle } from './peers.ts'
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
  const open = contractStyle(module, { open: true })
  return [
    { ...shared, id: name, label: name, role: 'strategy' },
    { ...shared, id: `${name}/packed`, label: `${name}, packed`, role: 'packed', holds: 'packed' },
    { ...shared, id: `${name}/open`, label: `${name}, open family`, role: 'open', style: open },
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
    handWritten('map', 'hand-written Map', switchStyle),
    {
      id: 'limit',
      label: 'the limit: objects allocated kind by kind',
      role: 'limit',
      style: switchStyle,
      holds: 'copies-by-kind',
    },
    { ...styled(peer('ts-pattern'), tsPatternStyle), slowFrom: 1 },
    styled(peer('effect', 'effect', 'effect/Match'), effectStyle),
    { ...styled(peer('typed-function'), typedFunctionStyle), slowFrom: 64 },
    styled(peer('defmulti', '@thi.ng/defmulti'), defmultiStyle),
  ]
}

/** The packages in a built checkout of another version: as Node imports them, and as browsers do. */
export function releaseEntrants(checkout: string): Entrant[] {
  return STRATEGIES.flatMap((name): Entrant[] => {
    const directory = resolve(checkout, 'packages', name)
    const [portable, forNode] = [join(directory, 'dist/index.mjs'), join(directory, 'dist/node.mjs')]
    if (!existsSync(portable)) {
      throw new InputError(`--release takes a built checkout of Polykind, and ${portable} does not exist.`)
    }
    const from = (file: string) =>
      ({ ...packageEntrant(name, pathToFileURL(file).href, directory), role: 'release' }) as const
    const generatesCode = existsSync(forNode)
    return [
      { ...from(generatesCode ? forNode : portable), id: `${name}/release`, label: `${name}, released`, generatesCode },
      { ...from(portable), id: `${name}/release-portable`, label: `${name}, released, portable` },
    ]
  })
}
