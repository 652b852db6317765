import { expect, it } from 'vitest'
import { Project, tarballOf } from '../../support/project.ts'
import { fixture, strategies } from '../../support/repository.ts'

it.each(strategies)('values of %s cross to a worker thread and back', async (name) => {
  const project = await Project.installing('--offline', tarballOf(name))
  const printed = await project.node(project.write('threads.js', fixture('threads.js', `@polykind/${name}`)))
  expect(JSON.parse(printed)).toEqual({
    there: [7, 7],
    back: [
      ['circle', 12],
      ['square', 4],
    ],
    drawn: 5,
  })
})
