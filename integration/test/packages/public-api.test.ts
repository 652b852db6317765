import { join } from 'node:path'
import { expect, it } from 'vitest'
import { summariseApi } from '../../support/api-summary.ts'
import { published, root } from '../../support/repository.ts'

it.each(published)('the public API of %s is as committed; if the change is meant, run `npm run api`', async (name) => {
  await expect(await summariseApi(name)).toMatchFileSnapshot(join(root, 'packages', name, 'api.txt'))
})
