// What only a whole process can show: the four never generate code, and importing one builds nothing.
import { execFileSync } from 'node:child_process'
import { describe, expect, it } from 'vitest'
import { strategies } from './strategies.ts'

function runInNode(flags, source) {
  const options = { cwd: new URL('..', import.meta.url), encoding: 'utf8' }
  return JSON.parse(execFileSync(process.execPath, [...flags, '--input-type=module', '--eval', source], options))
}

const countGenerated = `
  let generated = 0
  globalThis.Function = new Proxy(Function, { construct: (real, parts) => (generated++, new real(...parts)) })`

describe.each(Object.keys(strategies))('%s', (name) => {
  it('adds no global, and generates nothing for a hot pass whatever specialize says', () => {
    const found = runInNode(
      [],
      `${countGenerated}
      const globals = Reflect.ownKeys(globalThis).length
      const { family, kind, operation, collection } = await import('@polykind/${name}')
      const sums = [{}, { specialize: true }, { specialize: false }].map((options) => {
        const Shape = family('Shape', { dot: kind() }, options)
        const dots = collection(Shape, Array.from({ length: 10000 }, () => Shape.make('dot')))
        const one = operation('one', Shape).cases({ dot: () => 1 })
        return dots.sum(one) + dots.grouped().sum(one)
      })
      console.log(JSON.stringify({ sums, generated, globals: Reflect.ownKeys(globalThis).length - globals }))`,
    )
    expect(found).toEqual({ sums: [20000, 20000, 20000], generated: 0, globals: 0 })
  })
})

it('passes a strategy that does not generate on the specialised path, in a process that forbids generated code', () => {
  const broken = runInNode(
    ['--disallow-code-generation-from-strings'],
    `import { conform } from '@polykind/conformance'
    import * as sound from '@polykind/vtable-classes'
    const strategy = { ...sound, strategy: { name: 'core', contractVersion: 1 } }
    const { passed, checks } = conform(strategy, { paths: ['specialised'] })
    console.log(JSON.stringify([passed, checks.filter((check) => !check.passed)]))`,
  )
  expect(broken).toEqual([true, []])
})

it('never reaches the real Function on the portable path, and leaves a strategy generating after a full run', () => {
  const found = runInNode(
    [],
    `${countGenerated}
    const { createRequire } = await import('node:module')
    const require = createRequire(process.cwd() + '/')
    const [{ conform }, sound] = [require('@polykind/conformance'), require('@polykind/visitor')]
    const { generate } = require('@polykind/contract/kit')
    const family = (name, kinds, options) => (generate({ ...options }, () => '0'), sound.family(name, kinds, options))
    const strategy = { ...sound, family, strategy: { name: 'generating', contractVersion: 1 } }
    const portable = [conform(strategy, { paths: ['portable'] }).passed, generated]
    const specialised = [conform(strategy, { paths: ['specialised'] }).passed, generated > 0]
    const before = generated
    family('Shape', {}, { specialize: true })
    console.log(JSON.stringify({ portable, specialised, afterwards: generated > before }))`,
  )
  expect(found).toEqual({ portable: [true, 0], specialised: [true, true], afterwards: true })
})
