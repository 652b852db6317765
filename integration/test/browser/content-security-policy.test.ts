import { once } from 'node:events'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { launchChromium } from '../../../benchmarks/test/browser/chromium.ts'
import { bundle } from '../../support/bundle.ts'
import { Project, tarballOf } from '../../support/project.ts'
import { fixture, root, strategies } from '../../support/repository.ts'

const POLICY = "default-src 'none'; script-src 'self'"
const PAGE = '<!doctype html><title>Polykind</title><script type="module" src="/bundle.js"></script>'

let project: Project, browser
beforeAll(async () => {
  // The suite's own dependencies are copied from the checkout, so that no registry is needed.
  const copied = ['fast-check', 'pure-rand'].map((name) => join(root, 'node_modules', name))
  const tarballs = [...strategies, 'conformance'].map(tarballOf)
  project = await Project.installing('--offline', '--install-links', '--ignore-scripts', ...tarballs, ...copied)
  browser = await launchChromium()
})
afterAll(() => browser?.close())

/** Evaluates an expression over `strategy` and `conform` in a minified bundle, on a page served with the policy. */
async function underPolicy(name: string, expression: string) {
  project.write('watch.js', fixture('watch-violations.js'))
  const script = await bundle(
    project,
    `import { watch } from './watch.js'
    import { conform } from '@polykind/conformance'
    import * as strategy from '@polykind/${name}'
    globalThis.outcome = watch(() => ${expression})`,
  )
  const server = createServer((request, response) => {
    const [type, body] = request.url === '/bundle.js' ? ['text/javascript', script] : ['text/html', PAGE]
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8`, 'content-security-policy': POLICY }).end(body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const page = await browser.newPage()
  onTestFinished(async () => {
    await page.close()
    server.close()
  })
  const errors = []
  page.on('pageerror', (error) => errors.push(error))
  await page.goto(`http://127.0.0.1:${server.address().port}/`, { timeout: 0 })
  expect(errors).toEqual([])
  return page.evaluate(() => globalThis.outcome)
}

const sumOfSquares = (options: string) => `{
  const Shape = strategy.family('Shape', { square: strategy.kind() }, ${options})
  const area = strategy.operation('area', Shape).cases({ square: (square) => square.side ** 2 })
  const squares = Array.from({ length: 10000 }, () => Shape.make('square', { side: 2 }))
  return strategy.collection(Shape, squares).grouped().sum(area)
}`

describe.each(strategies)('%s in Chromium, without unsafe-eval', (name) => {
  it('passes the conformance suite, and no violation is reported', async () => {
    const { result, violations } = await underPolicy(name, "conform(strategy, { paths: ['portable'] })")
    expect(result.checks.filter((check) => !check.passed)).toEqual([])
    expect(result.checks.length).toBeGreaterThan(100)
    expect(result.strategy).toBe(name)
    expect(violations).toEqual([])
  })

  it.each(['{}', '{ specialize: true }'])('causes no violation with the options %s', async (options) => {
    expect(await underPolicy(name, sumOfSquares(options))).toEqual({ result: 40000, violations: [] })
  })
})

it('would see a violation, even one whose error was caught', async () => {
  const { violations } = await underPolicy('visitor', "{ try { new Function('') } catch {} }")
  expect(violations).toContain('eval')
})
