// The strategies that `--strategy` names. Each is held to the contract before anything is measured.
import { existsSync } from 'node:fs'
import { parse } from 'node:path'
import { contractStyle } from '../contenders/contract.ts'
import type { Entrant } from '../contenders/index.ts'
import { InputError } from '../input/index.ts'
import { runSuite, summarise } from '../measures/conformance.ts'
import type { Conformance } from '../results/index.ts'
import type { Workspace } from '../runner/workspace.ts'
import { requireSettles } from './load-check.ts'
import { locateModule } from './user-module.ts'

/** What programs import, from named exports or a default one. Each is pure, so that a bundle drops what it does not use. */
const NAMED_EXPORTS = ['collection', 'family', 'kind', 'operation']
  .map((name) => `export const ${name} = /* @__PURE__ */ (() => all.${name} ?? all.default.${name})()`)
  .join('\n')

export interface Outsider {
  /** What the user typed. */
  given: string
  entrant: Entrant
  conformance: Conformance
}

/** Ids go into the names of files and into `--only`, so they are plain words, and never a number. */
const plain = (name: string) =>
  name
    .replace(/\W+/g, '-')
    .replace(/^-|-$/g, '')
    .replace(/^(?![a-z])/i, 'strategy-')

/** The strategy's own name, or its file's if that is taken, as it is by one that re-exports a package. */
function freeId(name: string, given: string, taken: readonly Entrant[]): string {
  const isFree = (id: string) => taken.every((other) => plain(other.id).toLowerCase() !== id.toLowerCase())
  const fromFile = plain(parse(given).name)
  let id = isFree(plain(name)) ? plain(name) : fromFile
  for (let number = 2; !isFree(id); number++) id = `${fromFile}-${number}`
  return id
}

async function admit(given: string, taken: readonly Entrant[], workspace: Workspace): Promise<Outsider> {
  const whole = await locateModule(given, workspace)
  await requireSettles(whole, given, workspace)
  const reply = await runSuite('outsider', whole, process.execPath, workspace)
  if (reply.error !== undefined) throw new InputError(`cannot run the suite on ${given}: ${reply.error}`)
  const id = freeId(reply.value.strategy, given, taken)
  const module = await locateModule(given, workspace, NAMED_EXPORTS)
  const entrant: Entrant = {
    id,
    label: id,
    role: 'strategy',
    strategy: id,
    package: existsSync(given) ? undefined : given,
    module,
    style: contractStyle(module),
    holds: 'collection',
    // The contract lets a strategy do so.
    generatesCode: true,
  }
  return { given, entrant, conformance: summarise({ ...reply.value, strategy: id }) }
}

/** Loads each module and runs the suite on it. One that does not load is bad input. */
export async function checkOutsiders(
  modules: readonly string[],
  others: readonly Entrant[],
  workspace: Workspace,
): Promise<Outsider[]> {
  const outsiders: Outsider[] = []
  for (const given of new Set(modules)) {
    outsiders.push(await admit(given, [...others, ...outsiders.map(({ entrant }) => entrant)], workspace))
  }
  return outsiders
}
