import { readdirSync, readFileSync } from 'node:fs'
import { transform } from 'esbuild'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import { describe, expect, inject, it } from 'vitest'
import { Project, tarballOf } from '../../support/project.ts'
import { published, readText, strategies } from '../../support/repository.ts'

describe.each(published)('the tarball of %s', (name) => {
  it('holds the build, the licence and the README, and nothing else', () => {
    const { files } = inject('tarballs')[name]
    const others = files.filter((file) => !file.startsWith('dist/'))
    expect(others.toSorted()).toEqual(['LICENSE', 'README.md', 'package.json'])
    expect(readText(`packages/${name}/LICENSE`)).toBe(readText('LICENSE'))
  })

  it('draws no remark from publint', async () => {
    const tarball = new Uint8Array(readFileSync(tarballOf(name))).buffer
    const { messages, pkg } = await publint({ pack: { tarball }, strict: true })
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([])
  })
})

it.each(strategies)("%s installs alone, and runs its README's example", async (name) => {
  const project = await Project.installing('--offline', tarballOf(name))
  expect(readdirSync(project.path('node_modules')).filter((entry) => !entry.startsWith('.'))).toEqual(['@polykind'])
  expect(readdirSync(project.path('node_modules/@polykind'))).toEqual([name])

  const readme = readText(`node_modules/@polykind/${name}/README.md`, project.directory)
  const example = /^```(?:ts|js)\n(.*?)^```/ms.exec(readme)?.[1]
  expect(example).toContain(`from '@polykind/${name}'`)
  const { code } = await transform(example, { loader: 'ts', target: 'node20' })
  expect(await project.node(project.write('example.js', code))).toMatch(/\S/)
})
