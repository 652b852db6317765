import { afterAll, expect, test } from 'vitest'
import { allEntrants } from '../../src/contenders/index.ts'
import { select } from '../../src/runner/filter.ts'
import { Workspace } from '../../src/runner/workspace.ts'
import { matrix, WORKLOADS } from '../../src/workloads/matrix.ts'
import { call } from '../../src/workloads/synthetic/calls.ts'
import { draw, places } from '../../src/workloads/synthetic/draws.ts'

const entrants = allEntrants()
const everything = matrix('full')
const workspace = new Workspace(new AbortController().signal)
afterAll(() => workspace.dispose())

// Untimed and at a small size, so one process can run all of a workload's programs.
test.each(WORKLOADS)("every contender's program for $id gives the oracle's checksum, twice", async (workload) => {
  const cells = everything.filter((cell) => cell.workload === workload)
  const { kinds, members, order } = cells[0]
  const setting = workload.group === 'real' ? { kinds, members, order } : { kinds: 5, members: 300, order }
  const taking = entrants.filter(({ id }) => cells.some((cell) => cell.contenders.includes(id)))
  const programs = taking.map((entrant) => workload.program(setting, entrant))
  programs.forEach(({ source }, index) => workspace.write(`${workload.id}-${index}.mjs`, source))

  const driver = `export default async () => {
    const checksums = []
    for (let index = 0; index < ${programs.length}; index++) {
      const { pass, before, others = [], checksum = Number } = (await import('./${workload.id}-' + index + '.mjs')).default
      for (const other of others) other()
      checksums.push([0, 1].map(() => (before?.(), checksum(pass()))))
    }
    return checksums
  }`
  const expected = programs.map((program) => [program.expected(), program.expected()])
  expect(await workspace.work(process.execPath, workspace.prepare(workload.id, driver))).toEqual({ value: expected })
  expect(expected.flat()).not.toContain(0)
})

test('the four packages run one program, but for its first two lines', () => {
  for (const { workload, kinds, members, order } of matrix('quick')) {
    const strategies = entrants.filter(({ role }) => role === 'strategy')
    const bodies = strategies.map((entrant) =>
      workload.program({ kinds, members, order }, entrant).source.split('\n').slice(2).join('\n'),
    )
    expect(new Set(bodies).size, workload.id).toBe(1)
  }
})

test('a peer gets fewer members only where it is slow', () => {
  const timed = (id, kinds) =>
    call.program(
      { kinds, members: 100_000, order: 'shuffled' },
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

const only = (...patterns) => select(patterns, entrants, { memory: ['visitor', 'switch'], size: [], types: [] })
const listed = ({ cells }) =>
  cells.map((cell) => `${cell.workload.id} ${cell.kinds} ${cell.members} ${cell.order}: ${cell.contenders}`)

test('--only keeps what is asked for, with its baseline and twin', () => {
  expect(listed(only('call,16,visitor'))).toEqual(['call 16 100000 shuffled: visitor,switch,accept'])
  expect(listed(only('grouped 1e6 lim*', 'pass,skewed,visitor'))).toEqual([
    'pass 16 100000 skewed: visitor,switch',
    'grouped 16 1000000 shuffled: switch,limit',
  ])
  expect(only('memory,visitor')).toEqual({ cells: [], extras: { memory: ['visitor'], size: [], types: [] } })
  expect(() => only('cal')).toThrow(/does not know "cal".*call, pass/)
  expect(() => only('call,7')).toThrow('--only "call,7" matches nothing')
})
