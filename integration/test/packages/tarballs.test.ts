import { readdirSync, readFileSync } from 'node:fs'
import { transform } from 'esbuild'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import { describe, expect, inject, it } from 'vitest'
import { deadLinks } from '../../support/links.ts'
import { Project, tarballOf } from '../../support/project.ts'
import { published, readText, strategies } from '../../support/repository.ts'
import { run } from '../../support/run.ts'

describe.each(published)('the tarball of %s', (name) => {
  it('holds the build, the licence and the README, and nothing else', () => {
    const { files } = inject('tarballs')[name]
    const others = files.filter((file) => !file.startsWith('dist/'))
    expect(others.toSorted()).toEqual(['LICENSE', 'README.md', 'package.json'])
    expect(readText(`packages/${name}/LICENSE`)).toBe(readText('LICENSE'))
  })

  it('has a README whose relative links all stay within it', async () => {
    const readme = await run(inject('scratch'), 'tar', '-xzOf', tarballOf(name), 'package/README.md')
    expect(deadLinks(readme, inject('tarballs')[name].files)).toEqual([])
  })

  it('draws no remark from publint', async () => {
    const tarball = new Uint8Array(readFileSync(tarballOf(name))).buffer
    const { messages, pkg } = await publint({ pack: { tarball }, strict: true })
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([])
  })
})

it('a dead link is found in each way that Markdown can write one', () => {
  const alive = '[a](LICENSE) [b](./dist/) [c](#use-ita) [d](README.md#use-ita) [e](https://example.com/x) `[f](code)`'
  const dead = '[a](../LICENSE) ![b](b.svg) [c](#gone) [d](/LICENSE) <img src="e.png"> [f][f]\n\n[f]: f.md#top'
  expect(deadLinks(`# Use \`it(a)\`\n\n${alive}\n\n${dead}`, ['LICENSE', 'README.md', 'dist/index.mjs'])).toEqual([
    '../LICENSE',
    'b.svg',
    '#gone',
    '/LICENSE',
    'e.png',
    'f.md#top',
  ])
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
