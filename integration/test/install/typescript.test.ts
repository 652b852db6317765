import { join } from 'node:path'
import ts from 'typescript'
import { beforeAll, describe, expect, it } from 'vitest'
import { buildLibraries, consumersPrint, setups } from '../../support/library.ts'
import { Project, tarballOf } from '../../support/project.ts'
import { published, root } from '../../support/repository.ts'
import { installTypeScript, typescripts } from '../../support/tools.ts'
import { compileWith } from '../types/compile.ts'
import { expectAsMarked, fixturesIn, here } from '../types/marks.ts'

let project: Project
beforeAll(async () => {
  project = await Project.installing(...published.map(tarballOf))
})

describe.each(typescripts)('on TypeScript %s', (version) => {
  let tsc: string
  beforeAll(async () => {
    tsc = await installTypeScript(version)
    expect(await project.node(tsc, '--version')).toContain(version)
  })

  it.each(Object.keys(setups))("a user's library emits declarations that others can use: %s", async (setup) => {
    expect(await buildLibraries(project, tsc, setup, '@polykind')).toEqual(consumersPrint)
  })

  // The repository's own version runs them on all four packages, in ../types.
  if (version === ts.version) return
  it('passes the type tests', () => {
    const fixtures = [...fixturesIn('portable'), ...fixturesIn('matching'), here('native', 'union-dispatch.ts')]
    const problemsIn = compileWith(tsc, fixtures)
    for (const path of fixtures) expectAsMarked(path, problemsIn(path), { anyWording: true })
  })
})

it.each(published)('@arethetypeswrong/cli finds no problem in %s', async (name) => {
  const attw = join(root, 'node_modules/.bin/attw')
  expect(await project.node(attw, tarballOf(name), '--no-definitely-typed')).toContain('No problems found')
})
