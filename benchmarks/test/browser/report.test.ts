import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { writeReport } from '../../src/report/index.ts'
import { parseResults } from '../../src/results/index.ts'
import { cell, HOSTILE, hostileResults, madeUp, times } from '../report/made-up.ts'
import { launchChromium } from './chromium.ts'

const real = parseResults(readFileSync(new URL('../report/results-v1.json', import.meta.url), 'utf8'))
const directory = mkdtempSync(join(tmpdir(), 'polykind-browser-'))
const DESKTOP = { viewport: { width: 1280, height: 800 } }
const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true }

let browser
const problems = []
beforeAll(async () => void (browser = await launchChromium()))
afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()))
  expect(problems.splice(0)).toEqual([])
})
afterAll(async () => {
  await browser?.close()
  rmSync(directory, { recursive: true })
})

/** Opens a report offline. Any error, policy violation or request for another file fails the test. */
async function open(results, options = DESKTOP) {
  const url = pathToFileURL((await writeReport(results, directory)).html).href
  const page = await (await browser.newContext({ offline: true, ...options })).newPage()
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => problems.push(message.text()))
  page.on('request', (request) => request.url() === url || problems.push(request.url()))
  await page.goto(url)
  return page
}

const shownWorkloads = (page) =>
  page.locator('[data-workload]:visible').evaluateAll((all) => all.map((each) => each.dataset.workload))

test('the first screen holds the answer for every situation', async () => {
  const page = await open(real)
  expect(await page.locator('.lead:visible').innerText()).toMatch(/install (@polykind\/|any of these)/)
  expect(await page.locator('.pick:visible').count()).toBeGreaterThanOrEqual(4)
  const { y, height } = await page.locator('.answers:visible').boundingBox()
  expect(y + height).toBeLessThan(DESKTOP.viewport.height)
})

test('charts are drawn, with their text inside them', async () => {
  const page = await open(real)
  const charts = await page.locator('.chart svg:visible').evaluateAll((all) =>
    all.map((svg) => {
      const frame = svg.getBoundingClientRect()
      const outside = [...svg.querySelectorAll('text')].filter((text) => {
        const box = text.getBoundingClientRect()
        return (
          box.left < frame.left - 1 ||
          box.right > frame.right + 1 ||
          box.top < frame.top - 1 ||
          box.bottom > frame.bottom + 1
        )
      })
      const marks = [...svg.querySelectorAll('path')].filter((path) => path.getBoundingClientRect().height > 0)
      const colours = new Set(marks.map((path) => path.getAttribute('fill')).filter((fill) => /^#.{6}$/.test(fill)))
      // One colour for each package.
      return { drawn: colours.size >= 4, outside: outside.map((text) => text.textContent) }
    }),
  )
  expect(charts.length).toBeGreaterThan(0)
  for (const chart of charts) expect(chart).toEqual({ drawn: true, outside: [] })
})

test('on a phone the answer is in sight, and only tables and listings scroll sideways', async () => {
  for (const results of [real, hostileResults()]) {
    const page = await open(results, PHONE)
    const { y, height } = await page.locator('.pick:visible').first().boundingBox()
    expect(y + height).toBeLessThan(PHONE.viewport.height)
    await page.locator('details').evaluateAll((all) => all.forEach((each) => (each.open = true)))
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width)
  }
})

test.each(['light', 'dark'])('all text has a contrast of 4.5 in %s mode', async (colorScheme) => {
  const page = await open(real, { ...DESKTOP, colorScheme })
  const { background, least } = await page.evaluate(() => {
    const luminance = (colour) => {
      const channels = colour.match(/[\d.]+/g).map((value) => value / 255)
      const [r, g, b] = channels.map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4))
      return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05
    }
    const behind = (element) => {
      const colour = getComputedStyle(element).backgroundColor
      return colour === 'rgba(0, 0, 0, 0)' ? behind(element.parentElement) : luminance(colour)
    }
    const contrasts = [...document.body.querySelectorAll(':not(script)')]
      .filter((element) => [...element.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.data.trim()))
      .map((element) => {
        const ink = luminance(getComputedStyle(element)[element instanceof SVGElement ? 'fill' : 'color'])
        return Math.max(ink / behind(element), behind(element) / ink)
      })
    return { background: behind(document.body), least: Math.min(...contrasts) }
  })
  expect(background > 0.5).toBe(colorScheme === 'light')
  expect(least).toBeGreaterThanOrEqual(4.5)
})

test('without colour, each coloured cell says the same with a mark', async () => {
  const page = await open(real, { ...DESKTOP, forcedColors: 'active' })
  for (const [cells, mark] of [
    ['td.best, td.good', /^[▼✓]/],
    ['td.even', /^=/],
    ['td.poor, td.bad', /^[▲✗]/],
  ]) {
    const texts = await page.locator(cells).allTextContents()
    expect(texts.length).toBeGreaterThan(0)
    expect(texts.filter((text) => !mark.test(text))).toEqual([])
  }
})

test('the keyboard alone filters by workload and by engine', async () => {
  const engines = [...madeUp([]).engines, { id: 'bun-1', name: 'bun', version: '1.0.0' }]
  const cells = [
    cell('call', times([1, 2, 3, 4], 5)),
    cell('pass', times([1, 2, 3, 4], 5)),
    cell('call', times([4, 3, 2, 1], 5), { engine: 'bun-1' }),
  ]
  const page = await open(madeUp(cells, { engines }))
  const focused = () => page.evaluate(() => document.activeElement.id)
  for (let presses = 0; presses < 40 && (await focused()) !== 'workload'; presses++) await page.keyboard.press('Tab')
  expect(await page.evaluate(() => getComputedStyle(document.activeElement).outlineStyle)).toBe('solid')
  expect(await shownWorkloads(page)).toEqual(['call', 'pass'])
  await page.keyboard.press('End')
  expect(await shownWorkloads(page)).toEqual(['pass'])
  await page.keyboard.press('Home')

  await page.keyboard.press('Tab')
  expect(await page.locator('.lead:visible').innerText()).toContain('union-dispatch')
  await page.keyboard.press('ArrowDown')
  expect(await page.locator('.lead:visible').innerText()).toContain('visitor')
  expect(await shownWorkloads(page)).toEqual(['call'])
  expect(await page.getByRole('status').innerText()).toBe('1 of 2 workloads shown')
  await page.keyboard.press('ArrowDown')
  expect(await page.locator('.lead:visible').count()).toBe(2)
})

test('the arrow keys scroll a wide table', async () => {
  const page = await open(real, { viewport: PHONE.viewport })
  const frame = page.locator('#what-each-style-can-do .frame')
  await frame.focus()
  await page.keyboard.press('ArrowRight')
  await expect.poll(() => frame.evaluate((element) => element.scrollLeft), { timeout: 10_000 }).toBeGreaterThan(0)
})

test('every link leads to a section', async () => {
  const page = await open(real)
  const found = await page
    .locator('a')
    .evaluateAll((links) => links.map((link) => document.querySelector(link.hash)?.tagName))
  expect(new Set(found)).toEqual(new Set(['SECTION']))
})

test('without scripts everything shows but the filters', async () => {
  const page = await open(real, { ...DESKTOP, javaScriptEnabled: false })
  expect(await page.locator('[data-workload]:visible').count()).toBe(
    new Set(real.cells.map(({ workload }) => workload)).size,
  )
  expect(await page.locator('#filters').isVisible()).toBe(false)
})

test('hostile tags stay text, even with the policy switched off', async () => {
  const page = await open(hostileResults(), { ...DESKTOP, bypassCSP: true })
  expect(await page.locator('#your-data tbody th').allTextContents()).toEqual(expect.arrayContaining(HOSTILE))
  expect(await page.title()).toContain(HOSTILE[0])
  expect(await page.evaluate(() => [window.hacked, document.scripts.length, document.images.length])).toEqual([
    undefined,
    1,
    0,
  ])
})
