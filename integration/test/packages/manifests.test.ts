// An install from git sees only the root's package.json, so that file repeats parts of the workspaces' own.
import { mkdirSync, realpathSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { beforeAll, describe, expect, it } from 'vitest'
import { Project } from '../../support/project.ts'
import { published, readManifest, readText, root as checkout, strategies } from '../../support/repository.ts'

const root = readManifest('.')
const workspaces = [...published.map((name) => `packages/${name}`), 'benchmarks', 'docs', 'integration']

describe("the root's exports", () => {
  const entries = published.flatMap((name) =>
    Object.entries(readManifest(`packages/${name}`).exports)
      .filter(([entry]) => entry !== './package.json')
      .map(([entry, conditions]) => ({ specifier: `polykind/${name}${entry.slice(1)}`, name, conditions })),
  )
  /** By specifier, the file that the package's own manifest gives. */
  const filesFor = (how, what) =>
    Object.fromEntries(
      entries.map(({ specifier, name, conditions }) => [
        specifier,
        realpathSync(join(checkout, 'packages', name, conditions[how][what])),
      ]),
    )

  let project: Project
  beforeAll(() => {
    project = new Project()
    mkdirSync(project.path('node_modules'))
    symlinkSync(checkout, project.path('node_modules/polykind'), 'junction')
  })

  it('keep the subpaths that programs already import', () => {
    const known = [...strategies, 'compiler', 'conformance', 'contract', 'contract/kit', 'contract/common']
    expect(entries.map(({ specifier }) => specifier)).toEqual(
      expect.arrayContaining(known.map((path) => `polykind/${path}`)),
    )
  })

  it.each([
    ['import', 'mjs', "(await import('node:url')).fileURLToPath(import.meta.resolve(specifier))"],
    ['require', 'cjs', 'require.resolve(specifier)'],
  ])("lead Node's %s to each entry of each package", async (how, extension, resolve) => {
    const expected = { ...filesFor(how, 'default'), 'polykind/package.json': join(checkout, 'package.json') }
    const program = `const found = {}
      for (const specifier of ${JSON.stringify(Object.keys(expected))}) found[specifier] = ${resolve}
      console.log(JSON.stringify(found))`
    expect(JSON.parse(await project.node(project.write(`resolve.${extension}`, program)))).toEqual(expected)
  })

  it.each([
    ['Node16', 'import'],
    ['Node16', 'require'],
    ['Bundler', 'import'],
    ['Bundler', 'require'],
  ])("lead TypeScript's %s resolution of %s to their types", (resolution, how) => {
    const options = { moduleResolution: ts.ModuleResolutionKind[resolution] }
    const mode = how === 'import' ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS
    const found = entries.map(({ specifier }) => [
      specifier,
      ts.resolveModuleName(specifier, project.path('program.ts'), options, ts.sys, undefined, undefined, mode)
        .resolvedModule?.resolvedFileName,
    ])
    expect(Object.fromEntries(found)).toEqual(filesFor(how, 'types'))
  })
})

describe("the root's package.json", () => {
  it('depends on exactly what the command and the packages need at run time', () => {
    const needs = ['benchmarks', ...published.map((name) => `packages/${name}`)].flatMap((folder) =>
      Object.entries(readManifest(folder).dependencies ?? {}),
    )
    expect(new Set(Object.entries(root.dependencies).map(String))).toEqual(new Set(needs.map(String)))
  })

  it('links the same command as the benchmarks', () => {
    expect(root.bin.polykind).toBe(readManifest('benchmarks').bin.polykind.replace('./', 'benchmarks/'))
  })
})

it.each(workspaces)('%s has the version, licence and engines of the root', (folder) => {
  expect(readManifest(folder)).toMatchObject({ version: root.version, license: root.license, engines: root.engines })
})

it.each(strategies)('%s has no run-time dependency', (name) => {
  const fields = Object.keys(readManifest(`packages/${name}`))
  expect(fields.filter((field) => /dependencies$/i.test(field))).toEqual(['devDependencies'])
})

it('the lock file names no registry, so that it installs from any', () => {
  const locked = Object.values(JSON.parse(readText('package-lock.json')).packages)
  const sources = locked.flatMap((entry) => entry.resolved ?? [])
  expect(sources.toSorted()).toEqual(workspaces.toSorted())
})
