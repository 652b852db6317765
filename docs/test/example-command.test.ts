import { spawnSync } from 'node:child_process'
import { expect, it } from 'vitest'
import { docs } from '../scripts/stage.ts'

const example = (...args: string[]) =>
  spawnSync(process.execPath, ['--import', 'tsx', 'scripts/example.ts', ...args], { cwd: docs, encoding: 'utf8' })

it('runs an example on the package asked for', () => {
  const { status, stdout } = example('plugin-graph', 'visitor')
  expect(status).toBe(0)
  expect(stdout).toContain('plugin-graph.ts on @polykind/visitor')
})

it('runs an example that is for one package on that package', () => {
  const { status, stdout } = example('host-objects')
  expect(status).toBe(0)
  expect(stdout).toContain('host-objects.ts on @polykind/type-erasure')
})

it.each([
  [[], 'Name one of these examples.', 'collisions'],
  [['colisions'], 'There is no example "colisions".', 'collisions'],
  [['host-objects', 'visitor'], 'is not written for visitor.', 'type-erasure'],
  [['collisions', 'visiter'], 'There is no package "visiter".', 'type-erasure'],
])('refuses %j and lists the choices', (args, problem, choice) => {
  const { status, stderr } = example(...args)
  expect(status).toBe(2)
  expect(stderr).toContain(problem)
  expect(stderr).toContain(choice)
})
