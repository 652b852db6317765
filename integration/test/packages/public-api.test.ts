import { join } from 'node:path'
import { expect, it } from 'vitest'
import { summariseApi } from '../../support/api-summary.ts'
import { Project, tarballOf } from '../../support/project.ts'
import { published, root, strategies } from '../../support/repository.ts'

it.each(published)('the public API of %s is as committed; if the change is meant, run `npm run api`', async (name) => {
  await expect(await summariseApi(name)).toMatchFileSnapshot(join(root, 'packages', name, 'api.txt'))
})

// One set of declarations serves both entries, so the summary alone cannot see them drift apart.
it.each(strategies)('%s exports the same names on Node as elsewhere', async (name) => {
  const project = await Project.installing('--offline', tarballOf(name))
  const program = project.write('names.js', `console.log(Object.keys(await import('@polykind/${name}')).join())`)
  expect(await project.node(program)).toContain('family')
  expect(await project.node(program)).toBe(await project.node('--conditions=browser', program))
})
