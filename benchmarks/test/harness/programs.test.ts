import { pathToFileURL } from 'node:url'
import { afterAll, expect, test } from 'vitest'
import { subjectOf } from '../../src/contenders/subject.ts'
import { bundleForBrowsers } from '../../src/runner/bundle.ts'
import { select } from '../../src/runner/filter.ts'
import { Workspace } from '../../src/runner/workspace.ts'
import { allEntrants, matrix, settingOf, WORKLOADS } from '../../src/workloads/matrix.ts'
import { call } from '../../src/workloads/synthetic/calls.ts'
import { draw, places } from '../../src/workloads/synthetic/draws.ts'
import { synthetic } from '../../src/workloads/synthetic/index.ts'
import * as making from '../../src/workloads/synthetic/making.program.ts'
import { sumModel } from '../../src/workloads/synthetic/model.ts'
import { USUAL } from '../../src/workloads/workload.ts'

const entrants = allEntrants()
const everything = matrix('named')
const workspace = new Workspace(new AbortController().signal)
afterAll(() => workspace.dispose())

/** Every contender's program, for the smallest cell with each sort of numbers and fields. */
function smallPrograms(workload) {
  const cells = everything.filter((cell) => cell.workload === workload)
  const sorts = [...new Set(cells.map(({ numbers, variant }) => `${numbers} ${variant}`))]
  return sorts.flatMap((sort) => {
    const alike = cells.filter(({ numbers, variant }) => `${numbers} ${variant}` === sort)
    const [smallest] = alike.toSorted((a, b) => a.kinds - b.kinds)
    const setting = { ...settingOf(smallest), ...(smallest.order !== 'natural' && { members: 300 }) }
    const taking = entrants.filter(({ id }) => alike.some((cell) => cell.contenders.includes(id)))
    return taking.map((entrant) => workload.program(setting, entrant))
  })
}

// Untimed and at a small size, so one process can run all of a workload's programs.
test.each(WORKLOADS)("every contender's program for $id gives the oracle's checksum, twice", async (workload) => {
  const programs = smallPrograms(workload)
  const jobs = programs.map(({ source, input }, index) =>
    workspace.storeJob(`${workload.id}-${index}`, source, input, {}),
  )
  const driver = `import { readFileSync } from 'node:fs'
  export default async (jobs) => {
    const checksums = []
    for (const { program, input } of jobs) {
      const trial = await (await import(program)).default(input && JSON.parse(readFileSync(new URL(input), 'utf8')))
      for (const other of trial.others ?? []) other()
      checksums.push([0, 1].map(() => (trial.checksum ? trial.checksum(trial.pass()) : trial.pass())))
    }
    return checksums
  }`
  const reply = await workspace.work(process.execPath, workspace.prepare(workload.id, driver, jobs))
  const expected = programs.map((program) => program.expected?.() ?? reply.value?.[0][0])
  expect(reply).toEqual({ value: expected.map((checksum) => [checksum, checksum]) })
  expect(expected).not.toContain(0)
  expect(expected).not.toHaveLength(0)
})

test('every workload that --check runs in browsers can be bundled for them', async () => {
  const byWorkload = new Map(matrix('check').map((cell) => [cell.workload, cell]))
  for (const [workload, cell] of byWorkload) {
    const entrant = entrants.find(({ id }) => cell.contenders.includes(id))
    const { source } = workload.program(settingOf(cell), entrant)
    await expect(bundleForBrowsers(source), workload.id).resolves.not.toHaveLength(0)
  }
})

test('the four packages run one program, but for their names', () => {
  const strategies = entrants.filter(({ role }) => role === 'strategy')
  for (const cell of matrix('check', [synthetic]).filter(({ contenders }) =>
    strategies.every(({ id }) => contenders.includes(id)),
  )) {
    const sources = strategies.map((entrant) =>
      cell.workload.program(settingOf(cell), entrant).source.replace(entrant.label, '').replaceAll(entrant.module, ''),
    )
    expect(new Set(sources).size, cell.workload.id).toBe(1)
  }
})

async function defineOf(id, setting) {
  const { declarations } = subjectOf(
    entrants.find((entrant) => entrant.id === id),
    sumModel(setting),
  )
  const file = workspace.write(
    `subject-${id}-${setting.numbers}-${setting.variant}.mjs`,
    `${declarations}\nexport default define`,
  )
  return (await import(pathToFileURL(file).href)).default
}

test.each([
  ['fractional', false],
  ['integer', true],
])('%s kinds have such fields and results', async (numbers, isWhole) => {
  const setting = { ...USUAL, members: 200, numbers }
  const define = await defineOf('switch', setting)
  const [operation] = define().operations
  for (const value of making.make(setting, define).pass()) {
    const { kind: _kind, ...data } = value
    expect([...Object.values(data), operation(value)].map(Number.isInteger)).toEqual([isWhole, isWhole, isWhole])
  }
})

test('a value that is made outlives the next 400,000', async () => {
  const { pass } = making.make(USUAL, await defineOf('switch', USUAL))
  const batch = pass()
  const [value] = batch
  for (let made = 0; made < 400_000; made += USUAL.members) pass()
  expect(batch[0]).toBe(value)
  expect(pass()).toBe(batch)
})

test('a peer gets fewer members only where it is slow', () => {
  const timed = (id, kinds) =>
    call.program(
      { ...USUAL, kinds },
      entrants.find((each) => each.id === id),
    ).timedMembers
  expect([timed('ts-pattern', 4), timed('typed-function', 16), timed('typed-function', 64)]).toEqual([
    5000, 100_000, 5000,
  ])
})

test('members come shuffled, sorted or skewed', () => {
  const kindsOf = (order) => [...draw({ kinds: 16, members: 10_000, order }).kind]
  const repeats = (kinds) => kinds.filter((kind, index) => kind === kinds[index - 1]).length / kinds.length
  expect(repeats(kindsOf('shuffled'))).toBeCloseTo(1 / 16, 1)
  expect(kindsOf('sorted')).toEqual(kindsOf('shuffled').sort((a, b) => a - b))
  expect(kindsOf('skewed').filter((kind) => kind === 8).length / 10_000).toBeCloseTo(0.9, 1)
  expect(places(100, 'shuffled')).not.toEqual(places(100, 'sorted'))
  expect(places(100, 'shuffled').sort()).toEqual(places(100, 'sorted'))
})

const only = (...patterns) => select(patterns, entrants)
const listed = ({ cells }) =>
  cells.map((cell) => `${cell.workload.id} ${cell.kinds} ${cell.members} ${cell.order}: ${cell.contenders}`)

test('--only keeps what is asked for, with its baseline and twin', () => {
  expect(listed(only('call,16,visitor'))).toEqual(['call 16 100000 shuffled: visitor,switch,accept'])
  expect(listed(only('grouped 1e6 2-fields per-*', 'pass,skewed,visitor'))).toEqual([
    'pass 16 100000 skewed: visitor,switch,accept',
    'grouped 16 1000000 shuffled: switch,per-kind',
  ])
  expect(listed(only('call,16,vis*/portable'))).toEqual(listed(only('call,16,visitor')))
  expect(listed(only('estree-walk'))).toEqual(listed(only('tree-walk')))
  expect(only('grouped,16,integer,union-dispatch').cells).toMatchObject([{ numbers: 'integer', members: 100_000 }])
  expect(only('memory,visitor')).toMatchObject({ cells: [], extras: { memory: ['visitor'], types: [] } })
  expect(() => only('cal')).toThrow(/does not know "cal".*call, pass/)
  expect(() => only('tree-walk,7')).toThrow('--only "tree-walk,7" matches nothing')
})

test('--only measures a synthetic workload at a size that --full does not have', () => {
  expect(listed(only('pair-call,8,5000,visitor'))).toEqual(['pair-call 8 5000 shuffled: visitor,switch,accept'])
})

test('--only takes the names that only a release measured, and says which they are', () => {
  expect(only('churn,visitor', 'call,16,visitor/open')).toMatchObject({
    cells: [],
    withdrawn: ['churn', 'visitor/open'],
  })
  expect(listed(only('call,churn,16,visitor'))).toEqual(listed(only('call,16,visitor')))
})
