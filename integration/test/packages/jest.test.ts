// Jest runs each test file in a realm of its own, with Node's globals or with jsdom's.
import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, it } from 'vitest'
import { Project, tarballOf } from '../../support/project.ts'
import { fixture, root, strategies } from '../../support/repository.ts'

let project: Project
beforeAll(async () => {
  project = new Project()
  project.write('package.json', { name: 'users-project', private: true })
  // Unpacked and linked, since `npm install` would need a registry for fast-check.
  for (const name of [...strategies, 'conformance']) {
    const folder = project.path(`node_modules/@polykind/${name}`)
    mkdirSync(folder, { recursive: true })
    await project.run('tar', '-xzf', tarballOf(name), '--strip-components=1', '-C', folder)
  }
  for (const name of ['fast-check', 'jest-environment-jsdom']) {
    symlinkSync(join(root, 'node_modules', name), project.path(`node_modules/${name}`), 'junction')
  }
})

// The suite's own tests run the other two strategies in node:vm.
it.each([
  ['node', 'vtable-classes'],
  ['jsdom', 'visitor'],
])(
  "the suite passes in Jest's %s environment for %s, and leaves the globals as it found them",
  async (environment, name) => {
    const file = project.write(`${name}.test.js`, fixture('jest.cjs', `@polykind/${name}`))
    const jest = join(root, 'node_modules/jest/bin/jest.js')
    const flags = [`--env=${environment}`, '--no-watchman', `--cacheDirectory=${project.path('cache')}`]
    const { success, testResults } = JSON.parse(await project.node(jest, ...flags, '--json', '--runTestsByPath', file))

    const [{ assertionResults: tests }] = testResults
    expect([success, ...new Set(tests.map(({ status }) => status))]).toEqual([true, 'passed'])
    expect(tests.map(({ title }) => title)).toEqual(
      expect.arrayContaining([
        'a value crosses structuredClone by toPlain and from',
        'with specialize off, Function and eval are never touched',
        'generated source holds no text from the user',
        'the globals are as they were',
      ]),
    )
  },
)
