// The rules about generated code that only a whole process can show, and proof that the four are really put to them.
import { execFileSync } from 'node:child_process'
import { describe, expect, it } from 'vitest'
import { strategies } from './strategies.ts'

function runInNode(flags, source) {
  const options = { cwd: new URL('..', import.meta.url), encoding: 'utf8' }
  return JSON.parse(execFileSync(process.execPath, [...flags, '--input-type=module', '--eval', source], options))
}

const countGenerated = `
  let generated = 0
  globalThis.Function = new Proxy(Function, { construct: (real, parts) => (generated++, new real(...parts)) })
  function generates({ family, kind, operation, collection }, options) {
    const before = generated
    const Shape = family('Shape', { dot: kind() }, options)
    collection(Shape, [Shape.make('dot')]).grouped().sum(operation('one', Shape).cases({ dot: () => 1 }))
    return generated > before
  }`

describe.each(Object.keys(strategies))('%s', (name) => {
  it.each([
    ['node', true],
    ['browser', false],
    ['worker', false],
    ['workerd', false],
  ])('under the %s condition, builds nothing on import and specialises by default: %s', (condition, byDefault) => {
    const found = runInNode(
      [`--conditions=${condition}`],
      `${countGenerated}
      const globals = Reflect.ownKeys(globalThis).length
      const strategy = await import('@polykind/${name}')
      const onImport = generated + Reflect.ownKeys(globalThis).length - globals
      const [byDefault, on, off] = [{}, { specialize: true }, { specialize: false }].map((options) => generates(strategy, options))
      console.log(JSON.stringify({ onImport, byDefault, on, off }))`,
    )
    expect(found).toEqual({ onImport: 0, byDefault, on: true, off: false })
  })

  it('passes on both paths in a process that forbids generated code', () => {
    const broken = runInNode(
      ['--disallow-code-generation-from-strings'],
      `import { conform } from '@polykind/conformance'
      import * as strategy from '@polykind/${name}'
      const { passed, checks } = conform(strategy)
      console.log(JSON.stringify([passed, checks.filter((check) => !check.passed)]))`,
    )
    expect(broken).toEqual([true, []])
  })
})

it('never reaches the real Function on the portable path, and leaves a strategy specialising after a full run', () => {
  const found = runInNode(
    [],
    `${countGenerated}
    const { createRequire } = await import('node:module')
    const require = createRequire(process.cwd() + '/')
    const [{ conform }, strategy] = [require('@polykind/conformance'), require('@polykind/visitor')]
    const portable = [conform(strategy, { paths: ['portable'] }).passed, generated]
    const specialised = [conform(strategy, { paths: ['specialised'] }).passed, generated > 0]
    console.log(JSON.stringify({ portable, specialised, afterwards: generates(strategy) }))`,
  )
  expect(found).toEqual({ portable: [true, 0], specialised: [true, true], afterwards: true })
})
