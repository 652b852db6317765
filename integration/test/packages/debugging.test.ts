import { readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { Project, tarballOf } from '../../support/project.ts'
import { fixture, readText, strategies } from '../../support/repository.ts'

let project: Project
beforeAll(async () => {
  project = await Project.installing('--offline', ...strategies.map(tarballOf))
})

describe.each(strategies)('%s, installed', (name) => {
  const print = async (flag, file) =>
    JSON.parse(await project.node(flag, project.write(`${name}-${file}`, fixture(file, `@polykind/${name}`))))

  let traces
  beforeAll(async () => {
    traces = await print('--enable-source-maps', 'throws.js')
  })

  /** The text of the line that a frame points at, from the source that the package's map carries. */
  function lineAt(frame) {
    const [, path, line] = /([^ (]+\.ts):(\d+):\d+\)?$/.exec(frame)
    const mapPath = project.path(`node_modules/@polykind/${name}/dist/index.mjs.map`)
    const { sources, sourcesContent } = JSON.parse(readFileSync(mapPath, 'utf8'))
    const source = sourcesContent[sources.findIndex((each) => resolve(dirname(mapPath), each) === path)]
    expect(source).toBe(readText(`packages/${path.split('@polykind/').at(-1)}`))
    return source.split('\n')[line - 1]
  }

  it('puts two named frames between a handler and its caller, and one is the operation', () => {
    expect(traces.calls).toHaveLength(20)
    for (const frames of traces.calls) {
      expect(frames).toEqual([
        expect.stringMatching(/^at (Object\.)?\w+ .*call-path\.ts/),
        expect.stringMatching(/^at area .*entry\.ts/),
      ])
    }
  })

  it('maps frames to the lines of its TypeScript, in a copied loop too', () => {
    expect(lineAt(traces.calls[1][1])).toContain('paths.one(first)')
    expect(traces.pass.find((frame) => frame.includes('@polykind'))).toMatch(/collection.loops.templates\.ts/)
    for (const frame of traces.pass.filter((each) => each.includes('@polykind'))) expect(lineAt(frame)).toBeTruthy()
  })

  it("frees a dropped operation's handlers, and goes on answering for the others", async () => {
    expect(await print('--expose-gc', 'drops.js')).toEqual({ alive: 0, answers: ['ba'] })
  })
})
