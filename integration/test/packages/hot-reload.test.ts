import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createLogger, createServer, createServerModuleRunner } from 'vite'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { Project, tarballOf } from '../../support/project.ts'
import { root, strategies } from '../../support/repository.ts'

const guide = readFileSync(join(root, 'docs/state-and-reloading.md'), 'utf8')
const recipe = [...guide.matchAll(/```js file=(\S+)\n(.*?)```/gs)].map(([, file, code]) => [file, code])

const main = `
import './rule-plugin.js'
import { page } from './page.js'
import { Block, html } from './block.js'
import { app } from './app.js'
Object.assign(app, { Block, html, page })
import.meta.hot.accept()`

/** The manual's recipe on one package, running under Vite's dev server. */
async function serve(name) {
  const project = await Project.installing('--offline', tarballOf(name))
  for (const [file, code] of recipe) project.write(file, code.replace('vtable-classes', name))
  project.write('main.js', main)
  project.write('app.js', 'export const app = {}')
  const server = await createServer({
    root: project.directory,
    configFile: false,
    customLogger: createLogger('silent'),
    server: { middlewareMode: true, ws: false, watch: null },
  })
  const errors = []
  const logger = { debug() {}, error: (error) => errors.push(error) }
  const runner = createServerModuleRunner(server.environments.ssr, { hmr: { logger } })
  onTestFinished(async () => {
    await runner.close()
    await server.close()
  })
  await runner.import('/main.js')
  const { app } = await runner.import('/app.js')

  async function edit(file, before, after, isDone) {
    const code = readFileSync(project.path(file), 'utf8')
    expect(code).toContain(before)
    project.write(file, code.replace(before, after))
    // A real watcher drops edits that come as fast as these.
    server.watcher.emit('change', project.path(file))
    await vi.waitFor(isDone, 60_000)
  }
  return { app, edit, errors }
}

describe.each(strategies)("%s under Vite's dev server", (name) => {
  it('keeps its state as a plugin is edited, breaks and is removed, and as the family is edited', async () => {
    const { app, edit, errors } = await serve(name)
    const drawn = () => app.page.map(app.html).join('')
    const { Block } = app
    const text = Block.make('text', { text: 'Hi' })
    app.page.add(text)
    const ruleId = app.page.add(Block.make('rule'))
    expect(drawn()).toBe('<p>Hi</p><hr>')

    await edit('rule-plugin.js', '<hr>', '<hr/>', () => expect(drawn()).toBe('<p>Hi</p><hr/>'))
    expect([app.Block === Block, errors]).toEqual([true, []])

    await edit('rule-plugin.js', '{ rule: () =>', '{ rool: () =>', () => expect(String(errors)).toContain('rool'))
    await edit('rule-plugin.js', "rool: () => '<hr/>'", "rule: () => '<hr >'", () => expect(drawn()).toContain('<hr >'))
    errors.length = 0

    await edit('block.js', '<p>', '<p id="a">', () => expect(drawn()).toBe('<p id="a">Hi</p><hr >'))
    expect(app.Block).not.toBe(Block)
    expect(app.html(app.Block.from(text))).toBe('<p id="a">Hi</p>')

    expect(app.page.delete(ruleId)).toBe(true)
    await edit('main.js', "import './rule-plugin.js'", '', () => expect(app.Block.kinds).toEqual(['text']))
    expect([drawn(), errors]).toEqual(['<p id="a">Hi</p>', []])
  })
})
