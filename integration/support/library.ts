import type { Project } from './project.ts'
import { fixture, strategies } from './repository.ts'

/** The ways in which a TypeScript project finds a package's types. */
export const setups = {
  'nodenext, import': { type: 'module', module: 'nodenext', moduleResolution: 'nodenext' },
  'nodenext, require': { type: 'commonjs', module: 'nodenext', moduleResolution: 'nodenext' },
  bundler: { type: 'module', module: 'esnext', moduleResolution: 'bundler' },
}

/**
 * For each strategy, compiles `fixtures/library` with declarations, then a consumer that sees only what was emitted.
 * Gives what the consumers print, by strategy.
 *
 * @param scope - What comes before a package's name: `@polykind`, or `polykind` after an install from git.
 */
export async function buildLibraries(project: Project, tsc: string, setup: keyof typeof setups, scope: string) {
  const { type, ...modules } = setups[setup]
  const folder = `libraries/${crypto.randomUUID()}`
  project.write(`${folder}/package.json`, { type })
  for (const name of strategies) {
    const read = (path: string) => fixture(`library/${path}`, `@polykind/${name}`).replaceAll('@polykind/', `${scope}/`)
    project.write(`${folder}/source/${name}/library.ts`, read('library.ts'))
    project.write(`${folder}/source/${name}/native.ts`, read(`native/${name}.ts`))
    project.write(`${folder}/built/${name}/consumer.ts`, read('consumer.ts'))
  }

  const compile = (include: string, options: object) => {
    const compilerOptions = {
      ...modules,
      strict: true,
      skipLibCheck: false,
      target: 'es2022',
      lib: ['es2022'],
      types: [],
      ...options,
    }
    return project.node(
      tsc,
      '--project',
      project.write(`${folder}/tsconfig.json`, { compilerOptions, include: [include] }),
    )
  }
  await compile('source', { declaration: true, rootDir: 'source', outDir: 'built' })
  await compile('built', {})

  const printed: Record<string, unknown> = {}
  for (const name of strategies) printed[name] = JSON.parse(await project.node(`${folder}/built/${name}/consumer.js`))
  return printed
}

/** What {@link buildLibraries} gives when all is well. */
export const consumersPrint = Object.fromEntries(
  strategies.map((name) => [name, { name, total: 10, step: 5, sum: 3, size: 7, label: 'tile' }]),
)
