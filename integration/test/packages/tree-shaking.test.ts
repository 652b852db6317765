import { beforeAll, describe, expect, it } from 'vitest'
import { bundle } from '../../support/bundle.ts'
import { Project, tarballOf } from '../../support/project.ts'
import { strategies } from '../../support/repository.ts'

let project: Project
beforeAll(async () => {
  project = await Project.installing('--offline', ...strategies.map(tarballOf))
})

const CORE = ['family', 'kind', 'operation', 'DispatchError']

describe.each(strategies)('a bundle of %s', (name) => {
  const using = (names: string[], platform = 'browser') =>
    bundle(project, `import { ${[...new Set(names)]} } from '@polykind/${name}'; console.log(${names})`, { platform })

  it.each(['browser', 'node'])('for %s holds no code when only the name is read', async (platform) => {
    const code = await using(['strategy'], platform)
    expect(code).toContain(name)
    expect(code).not.toMatch(/function|class\b|=>|new /)
  })

  it('has no collections unless they are used', async () => {
    expect(await using([...CORE, 'collection'])).toContain('forEachAcross')
    expect(await using(CORE)).not.toContain('forEachAcross')
  })

  it('has no other export unless it is used', async () => {
    // `compiledDataKey` is only a symbol, and every handle needs it.
    const expected = [...CORE, 'compiledDataKey']
    const others = Object.keys(await project.import(`@polykind/${name}`)).filter((each) => !expected.includes(each))
    expect(others).toContain('familyOf')
    // An export that was in the bundle all along adds only a mention of its minified name.
    const withMention = (await using([...CORE, 'family'])).length + 5
    for (const other of others) expect((await using([...CORE, other])).length, other).toBeGreaterThan(withMention)
  })
})
