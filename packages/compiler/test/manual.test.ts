import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { expect, it } from 'vitest'
import polykind, { compile } from '../src/index.ts'
import { checkout, node, project } from './project.ts'

const docs = join(checkout, 'docs')
const read = (path) => readFileSync(join(docs, path), 'utf8')
const blocksOf = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map((found) => found[1])
const hasUse = (code) => /import \{[^}]*\b(match|when|matches)\b[^}]*\} from '@polykind/.test(code)

it("the manual's before and after is what the compiler writes", () => {
  expect(compile(blocksOf('compiler.md', 'ts')[0], 'area.ts').code).toBe(blocksOf('compiler.md', 'tsx')[0])
})

it("the cookbook and the manual's examples print the same once compiled", async () => {
  const pages = readdirSync(docs).filter((file) => file.endsWith('.md') && file !== 'compiler.md')
  const blocks = pages.flatMap((page) => blocksOf(page, 'ts')).filter(hasUse)
  const examples = readdirSync(join(docs, 'examples'), { recursive: true })
    .map((file) => `examples/${file.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith('.ts') && hasUse(read(file)))
  const files = Object.fromEntries(blocks.map((code, at) => [`block-${at}.ts`, code]))
  const imports = [...Object.keys(files), ...examples].map((file) => `await import('./${file}')`)
  const root = project({ ...files, 'main.js': imports.join('\n') })
  cpSync(join(docs, 'examples'), join(root, 'examples'), { recursive: true })

  async function run(outfile, plugins) {
    const options = { bundle: true, format: 'esm', platform: 'node', packages: 'external' }
    await build({ ...options, absWorkingDir: root, entryPoints: ['main.js'], outfile, plugins })
    const calls = readFileSync(join(root, outfile), 'utf8').match(/\b(match|when|matches)\d*\(/g) ?? []
    return { calls: calls.length, printed: await node(root, outfile) }
  }
  const [plain, compiled] = await Promise.all([run('plain.js', []), run('compiled.js', [polykind.esbuild()])])
  expect(plain.printed).toMatch(/\S/)
  expect(compiled.printed).toBe(plain.printed)
  expect(compiled.calls).toBeLessThan(plain.calls / 2)
})
