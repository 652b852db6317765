// A fresh clone goes through docs/releasing.md, up to the step that publishes. The tests run in order.
import { beforeAll, expect, it } from 'vitest'
import { pack } from '../../support/pack.ts'
import { Project } from '../../support/project.ts'
import { fixture, published, readManifest, readText } from '../../support/repository.ts'

let clone: Project
beforeAll(async () => {
  clone = await Project.cloning()
  await clone.runLong('npm', 'ci')
})

it('npm start measures and writes a report, and leaves the clone clean', async () => {
  await clone.runLong('npm', 'start', '--', '--quick', '--only', 'call,4', '--out', 'polykind-report')
  expect(readText('polykind-report/report.md', clone.directory)).toContain('union-dispatch')
  expect(await clone.run('git', 'status', '--porcelain')).toBe('')
})

it('turbo never caches a measurement', async () => {
  const { tasks } = JSON.parse(await clone.run(clone.path('node_modules/.bin/turbo'), 'run', 'bench', '--dry=json'))
  const measuring = tasks.find(({ taskId }) => taskId === '@polykind/benchmarks#bench')
  expect(measuring.command).toContain('polykind compare')
  expect(measuring.resolvedTaskDefinition.cache).toBe(false)
})

it('a changeset for one package versions them all, and they build, pack and install', async () => {
  // A major step outranks any changeset that is already waiting.
  const version = `${Number.parseInt(readManifest('.').version) + 1}.0.0`
  clone.write('.changeset/dry-run.md', "---\n'@polykind/visitor': major\n---\n\nRehearse a release.\n")
  await clone.run('npm', 'run', 'release:version')

  expect(readText('packages/visitor/CHANGELOG.md', clone.directory)).toContain('Rehearse a release.')
  const locked = Object.entries(JSON.parse(readText('package-lock.json', clone.directory)).packages)
  const own = locked.filter(([folder]) => !folder.includes('node_modules'))
  expect(own.length).toBeGreaterThan(published.length)
  for (const [folder, entry] of own) {
    expect([entry.version, readManifest(folder, clone.directory).version], folder).toEqual([version, version])
  }

  await clone.runLong('npm', 'run', 'build')
  const tarballs = await pack(clone.directory, new Project().directory)
  expect(published.map((name) => tarballs[name].version)).toEqual(published.map(() => version))

  const project = await Project.installing('--offline', tarballs.visitor.path)
  const printed = await project.node(project.write('program.js', fixture('generates.js', '@polykind/visitor')))
  expect(JSON.parse(printed)).toEqual({ generates: false, total: 4000 })
})
