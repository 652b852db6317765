import type { Entrant } from '../../contenders/index.ts'
import { lines, quote } from '../../contenders/style.ts'
import { sumPasses, wayFor } from '../sums.ts'
import { operationNames, preamble, type Program, type Setting, type WorkloadDefinition } from '../workload.ts'
import { declareValues, expectedSum, sumModel, syntheticFamily } from './model.ts'

/**
 * One pass replaces every member. So the first, which is not timed, leaves no member where it was first allocated, and
 * each later one is charged for the tidying and garbage collection that come only now and then.
 */
const ROUNDS_PER_PASS = 100

export const churn: WorkloadDefinition = {
  id: 'churn',
  title: 'Churn',
  description:
    '1% of the members, picked at random, are deleted and as many added; then a grouped pass. ' +
    'The switch overwrites them in its array, then loops.',
  group: 'synthetic',
  unit: 'member',
  baseline: 'switch',
  program(setting, entrant) {
    const family = syntheticFamily(setting.kinds)
    const way = wayFor(entrant, 'grouped')
    const edits = Math.ceil(setting.members / 100)
    const store =
      way === 'loop'
        ? `const all = values
const replace = (place, value) => { all[place] = value }`
        : `const members = collection(${family.name})
const ids = values.splice(0).map((value) => members.add(value))
const all = members.grouped()
const replace = (place, value) => { members.delete(ids[place]); ids[place] = members.add(value) }`
    // Each newcomer's y is one more than that of the member it replaces, so a lost edit changes the checksum.
    const source = `${preamble(entrant, sumModel(family))}
${declareValues(entrant, family, setting, 'make')}
${sumPasses(entrant, way)}
${store}
const victims = places(${setting.members}, 'shuffled')
const ys = Int32Array.from(draws.y)
let replaced = 0
function edit() {
  for (let i = 0; i < ${edits}; i++) {
    const place = victims[replaced++ % victims.length]
    replace(place, makers[draws.kind[place]](draws.x[place], ++ys[place]))
  }
}
function pass() {
  let total = 0
  for (let round = 0; round < ${ROUNDS_PER_PASS}; round++) {
    edit()
    total += op0Pass(all) - replaced
  }
  return total / ${ROUNDS_PER_PASS}
}
export default { pass, others: [
${lines(operationNames, (name) => `  () => ${name}Pass(all),`)}
] }
`
    return {
      source,
      units: setting.members * ROUNDS_PER_PASS,
      timing: 'amortised',
      expected: () => expectedSum(setting),
    }
  },
}

/** Declares `fill()`, which stores every value in `members` and its id in `ids`, and ends with `rest`. */
function growthProgram(setting: Setting, entrant: Entrant, rest: string): Program {
  const family = syntheticFamily(setting.kinds)
  const [create, add] = entrant.strategy
    ? [`collection(${family.name})`, 'ids[i] = members.add(values[i])']
    : ['new Map()', 'members.set((ids[i] = i), values[i])']
  const source = `${preamble(entrant, { families: [family], operations: [] })}
${declareValues(entrant, family, { ...setting, order: 'shuffled' })}
const ids = values.map(() => 0)
const visits = places(values.length, ${quote(setting.order)})
function fill() {
  const members = ${create}
  for (let i = 0; i < values.length; i++) ${add}
  return members
}
${rest}
`
  return { source, units: setting.members, timing: 'amortised', expected: () => setting.members }
}

export const add: WorkloadDefinition = {
  id: 'add',
  title: 'add',
  description: 'Adding ready values to a new collection, against a Map keyed by a counter.',
  group: 'growth',
  unit: 'call',
  baseline: 'map',
  program: (setting, entrant) =>
    growthProgram(setting, entrant, 'export default { pass: fill, checksum: (members) => members.size }'),
}

export const get: WorkloadDefinition = {
  id: 'get',
  title: 'get',
  description:
    'Getting every member by its id: in sequence (sorted), or at random (shuffled), which adds the cache misses.',
  group: 'growth',
  unit: 'call',
  baseline: 'map',
  program: (setting, entrant) =>
    growthProgram(
      setting,
      entrant,
      `const members = fill()
function pass() {
  let found = 0
  for (let i = 0; i < visits.length; i++) if (members.get(ids[visits[i]]) !== undefined) found++
  return found
}
export default { pass }`,
    ),
}

export const remove: WorkloadDefinition = {
  id: 'delete',
  title: 'delete',
  description: 'Deleting every member by its id, in sequence.',
  group: 'growth',
  unit: 'call',
  baseline: 'map',
  program: (setting, entrant) =>
    growthProgram(
      setting,
      entrant,
      `let members
function pass() {
  let deleted = 0
  for (let i = 0; i < visits.length; i++) if (members.delete(ids[visits[i]])) deleted++
  return deleted - members.size
}
export default { before: () => { members = fill() }, pass }`,
    ),
}
