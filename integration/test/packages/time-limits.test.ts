// The commands here hang until they are killed, so no outcome depends on how fast the machine is.
import { once } from 'node:events'
import { chmodSync } from 'node:fs'
import { createServer } from 'node:net'
import { afterEach, expect, it, onTestFinished, vi } from 'vitest'
import { Project } from '../../support/project.ts'
import { readText } from '../../support/repository.ts'
import { SECONDS } from '../../support/run.ts'

afterEach(() => vi.useRealTimers())

/**
 * A program that hangs, and whose grandchild holds a connection to this process for as long as it lives.
 * Each of the three ignores SIGTERM, and the two below lead process groups of their own.
 */
async function hanging(project: Project) {
  const server = createServer().listen(0, '127.0.0.1')
  onTestFinished(() => void server.close())
  await once(server, 'listening')
  const script = project.write(
    'hang.cjs',
    `const depth = Number(process.argv[2] ?? 0)
    process.on('SIGTERM', () => {})
    if (depth < 2) require('node:child_process').spawn(process.execPath, [__filename, depth + 1], { stdio: 'inherit', detached: true })
    else require('node:net').connect(${server.address().port}, '127.0.0.1').on('close', () => process.exit())`,
  )
  const started = once(server, 'connection').then(([socket]) => {
    onTestFinished(() => void socket.destroy())
    return { ended: once(socket.resume(), 'close') }
  })
  return { script, started }
}

it.each([
  ['run', SECONDS.usual],
  ['runLong', SECONDS.toBuildOrMeasure],
])('%s kills a command that hangs after %i s, with all that it started, and names it', async (method, seconds) => {
  const project = new Project()
  const { script, started } = await hanging(project)
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  const outcome = project[method](process.execPath, script).catch((error) => error.message)
  const { ended } = await started
  vi.advanceTimersByTime(seconds * 1000)
  expect(await outcome).toContain(`${process.execPath} ${script} did not finish in ${seconds} s, and was killed`)
  await ended
})

it('an install from a registry that never answers is ended, and named', async () => {
  const registry = createServer().listen(0, '127.0.0.1')
  onTestFinished(() => void registry.close())
  await once(registry, 'listening')
  const args = [`--registry=http://127.0.0.1:${registry.address().port}`, '--noproxy=127.0.0.1', 'never-served']
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  const outcome = Project.installing(...args).catch((error) => error.message)
  const [socket] = await once(registry, 'connection')
  socket.on('error', () => {}).resume()
  vi.advanceTimersByTime(SECONDS.usual * 1000)
  expect(await outcome).toContain(`npm install ${args.join(' ')} did not finish in ${SECONDS.usual} s`)
})

it('a command that ends leaves no timer, and gives its output or its status', async () => {
  const project = new Project()
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  expect(await project.node('--print', '1 + 1')).toBe('2\n')
  await expect(project.node('--eval', 'process.exit(3)')).rejects.toThrow('ended with 3')
  await expect(project.run('no-such-command')).rejects.toThrow('no-such-command ended with ENOENT')
  expect(vi.getTimerCount()).toBe(0)
})

it.runIf(process.platform === 'linux')(
  '.ci/run ends an install that hangs, names it, and goes no further',
  async () => {
    const project = new Project()
    // The child holds the pipes, so the run returns only once that is gone too.
    chmodSync(project.write('bin/npm', '#!/bin/sh\nsleep 600 &\nwait\n'), 0o755)
    for (const engine of ['chromium', 'firefox', 'qjs']) chmodSync(project.write(`bin/${engine}`, '#!/bin/sh\n'), 0o755)
    const script = project.write('.ci/run', readText('.ci/run').replace(/within \d+/g, 'within 1'))
    const printed = await project
      .run('bash', '-c', 'PATH="$PWD/bin:$PATH" bash "$0"', script)
      .catch((error) => error.message)
    expect(printed).toContain('ended with 124')
    expect(printed).toContain('npm ci --no-audit --no-fund was killed; its limit is 1 s.')
    expect(printed).not.toContain('npm run check')
  },
)
