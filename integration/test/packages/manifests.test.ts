// An install from git sees only the root's package.json, so that file repeats parts of the workspaces' own.
import { describe, expect, it } from 'vitest'
import { published, readManifest, readText, strategies } from '../../support/repository.ts'

const root = readManifest('.')
const workspaces = [...published.map((name) => `packages/${name}`), 'benchmarks', 'docs', 'integration']

describe("the root's package.json", () => {
  it('exports each entry of each package, with the same conditions in the same order', () => {
    const entries = published.flatMap((name) =>
      Object.entries(readManifest(`packages/${name}`).exports)
        .filter(([entry]) => entry !== './package.json')
        .map(([entry, target]) => [
          `./${name}${entry.slice(1)}`,
          JSON.stringify(target).replaceAll('"./', `"./packages/${name}/`),
        ]),
    )
    const actual = Object.entries(root.exports).map(([entry, target]) => [entry, JSON.stringify(target)])
    expect(actual).toEqual([...entries, ['./package.json', '"./package.json"']])
  })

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
