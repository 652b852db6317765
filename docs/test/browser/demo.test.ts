import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchChromium } from '../../../benchmarks/test/browser/chromium.ts'
import { buildDemo } from '../../scripts/demo.ts'

const folder = mkdtempSync(join(tmpdir(), 'polykind-demo-'))
const problems = []
let browser, page

beforeAll(async () => {
  buildDemo(folder)
  browser = await launchChromium()
  page = await (await browser.newContext({ offline: true })).newPage()
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()))
  page.on('request', (request) => request.url().startsWith(pathToFileURL(folder).href) || problems.push(request.url()))
  await page.goto(pathToFileURL(join(folder, 'index.html')).href)
})
afterAll(async () => {
  await browser?.close()
  rmSync(folder, { recursive: true })
})

/** How many colours the canvas has, and how many pixels change over two frames. */
const watch = (watched = page) =>
  watched.evaluate(async () => {
    const canvas = document.querySelector('canvas')
    const read = () =>
      new Uint32Array(canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.buffer)
    const before = read()
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame)
    return { colours: new Set(before).size, changed: read().filter((pixel, at) => pixel !== before[at]).length }
  })

test.each(['array', 'collection', 'packed'])('%s moves five kinds of body, and shows the time', async (holder) => {
  await page.check(`[value=${holder}]`)
  await expect.poll(() => page.textContent(`#${holder}-time`), { timeout: 90_000 }).toMatch(/^\d+\.\d\d ms$/)
  const { colours, changed } = await watch()
  expect(colours).toBe(6)
  expect(changed).toBeGreaterThan(10_000)
  expect(await page.textContent('#count')).toBe('200,000')
  expect(problems).toEqual([])
})

test('it can be paused', async () => {
  await page.check('#pause')
  expect((await watch()).changed).toBe(0)
})

test('after Back, what runs is what the control shows', async () => {
  const other = await browser.newPage()
  await other.goto(page.url())
  await other.check('[value=packed]')
  await other.goto('about:blank')
  await other.goBack()
  await expect.poll(() => other.locator('output', { hasText: 'ms' }).count(), { timeout: 90_000 }).toBe(1)
  expect(await other.locator('label:has([name=holder]:checked) output').textContent()).toMatch(/ms$/)
  await other.close()
})

test('with reduced motion it stands still, says why, and can be started', async () => {
  const calm = await browser.newPage({ reducedMotion: 'reduce' })
  await calm.goto(page.url())
  const note = calm.getByText('reduced motion')
  expect([await note.isVisible(), await watch(calm)]).toEqual([true, { colours: 6, changed: 0 }])
  await calm.getByRole('button', { name: 'Start' }).click()
  expect((await watch(calm)).changed).toBeGreaterThan(10_000)
  expect([await note.isVisible(), await page.getByText('reduced motion').isVisible()]).toEqual([false, false])
  await calm.close()
})

test('its policy refuses code made from text', async () => {
  const directive = await page.evaluate(
    () =>
      new Promise((resolve) => {
        document.addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective))
        setTimeout('document.title = "evaluated"')
      }),
  )
  expect(directive).toBe('script-src')
})
