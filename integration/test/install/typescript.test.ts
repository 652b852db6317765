import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { buildLibraries, consumersPrint, setups } from '../../support/library.ts'
import { Project, tarballOf } from '../../support/project.ts'
import { published, root } from '../../support/repository.ts'
import { installTypeScript, typescripts } from '../../support/tools.ts'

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
})

it.each(published)('@arethetypeswrong/cli finds no problem in %s', async (name) => {
  const attw = join(root, 'node_modules/.bin/attw')
  expect(await project.node(attw, tarballOf(name), '--no-definitely-typed')).toContain('No problems found')
})
