import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { writeReport } from '../../src/report/index.ts'
import { parseResults } from '../../src/results/index.ts'
import { cell, ENGINES, HOSTILE, hostileResults, madeUp, standardCells, times } from '../report/made-up.ts'
import { launchChromium } from './chromium.ts'

const real = parseResults(readFileSync(new URL('../../../docs/report/results.json', import.meta.url), 'utf8'))
const directory = mkdtempSync(join(tmpdir(), 'polykind-browser-'))
const PAGES = ['report', 'tables']
const DESKTOP = { viewport: { width: 1280, height: 800 } }
const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true }

let browser
const problems = []
const drawn = new Map()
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
async function open(results, options = DESKTOP, name = 'report') {
  if (!drawn.has(results)) {
    drawn.set(results, join(directory, String(drawn.size)))
    await writeReport(results, drawn.get(results))
  }
  const url = pathToFileURL(join(drawn.get(results), `${name}.html`)).href
  const page = await (await browser.newContext({ offline: true, ...options })).newPage()
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => problems.push(message.text()))
  page.on('request', (request) => request.url() === url || problems.push(request.url()))
  await page.goto(url)
  return page
}

async function tabTo(page, id) {
  const focused = () => page.evaluate(() => document.activeElement.id)
  for (let presses = 0; presses < 40 && (await focused()) !== id; presses++) await page.keyboard.press('Tab')
  expect(await focused()).toBe(id)
  expect(await page.evaluate(() => getComputedStyle(document.activeElement).outlineStyle)).toBe('solid')
}

const shownWorkloads = (page) =>
  page.locator('[data-workload]:visible').evaluateAll((all) => all.map((each) => each.dataset.workload))

test.each([DESKTOP, PHONE])(
  'the first screen holds the answer and its picture: $viewport.width wide',
  async (screen) => {
    const page = await open(madeUp(standardCells()), screen)
    expect(await page.locator('#opening .lead').innerText()).toBe('If in doubt, install @polykind/union-dispatch.')
    const { y, height } = await page.locator('#opening .chart').boundingBox()
    // A phone has room for the top of the picture.
    expect(y + (screen === PHONE ? height / 2 : height)).toBeLessThan(screen.viewport.height)
  },
)

test('the keyboard alone works the chooser, and each choice changes the answer', async () => {
  const cells = [...standardCells(), ...standardCells({ engine: 'chromium-1', erasure: 20 })]
  const page = await open(madeUp(cells, { engines: ENGINES.slice(0, 2) }))
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  const answer = page.locator('#for-your-program .scoped:visible')
  const forCalls = async () =>
    (await answer.locator('tbody tr').first().locator('td').allInnerTexts()).join(' ').replace(/\s+/g, ' ')
  await tabTo(page, 'engine')
  expect(await forCalls()).toMatch(/^union-dispatch .* = 1.0×/)

  await press('Tab', 'Tab', 'End')
  expect(await forCalls()).toMatch(/^type-erasure .* 0.66× .* 15 passes/)
  await press('Tab', 'ArrowDown')
  expect(await forCalls()).toMatch(/^type-erasure .* 0.65× .* 3 passes/)
  await press('Shift+Tab', 'Shift+Tab', 'End')
  expect(await answer.innerText()).toMatch(
    /is a packed pass[^]*1,000,000 members[^]*lacks the cells to judge a pass in order/,
  )
  expect(await page.getByRole('status').innerText()).toMatch(/^Install union-dispatch. Over 1,000 passes/)
  await press('Shift+Tab', 'ArrowDown')
  expect(await forCalls()).toMatch(/^union-dispatch /)
  expect(await answer.count()).toBe(1)
})

test.each(PAGES)('the charts of the %s are drawn, with their text inside them', async (name) => {
  const page = await open(real, DESKTOP, name)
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
      return { drawn: colours.size > 0, outside: outside.map((text) => text.textContent) }
    }),
  )
  expect(charts.length).toBeGreaterThan(0)
  for (const chart of charts) expect(chart).toEqual({ drawn: true, outside: [] })
})

test.each(PAGES)('on a phone, only tables and listings scroll sideways in the %s', async (name) => {
  for (const results of [real, hostileResults()]) {
    const page = await open(results, PHONE, name)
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
    ['td.even', /^[=?]/],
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
  const page = await open(madeUp(cells, { engines }), DESKTOP, 'tables')
  await tabTo(page, 'workload')
  expect(await shownWorkloads(page)).toEqual(['call', 'pass'])
  await page.keyboard.press('End')
  expect(await shownWorkloads(page)).toEqual(['pass'])
  await page.keyboard.press('Home')

  await page.keyboard.press('Tab')
  const labels = () => page.locator('[data-workload=call] .engine:visible').allInnerTexts()
  expect(await labels()).toEqual(['Node 20.0.0'])
  await page.keyboard.press('ArrowDown')
  expect(await labels()).toEqual(['Bun 1.0.0'])
  expect(await shownWorkloads(page)).toEqual(['call'])
  expect(await page.getByRole('status').innerText()).toBe('1 of 2 workloads shown')
  await page.keyboard.press('ArrowDown')
  expect(await labels()).toHaveLength(2)
})

test('the arrow keys scroll a wide table', async () => {
  const page = await open(real, { viewport: PHONE.viewport })
  const frame = page.locator('#where-the-packages-lose .frame')
  await frame.focus()
  await page.keyboard.press('ArrowRight')
  await expect.poll(() => frame.evaluate((element) => element.scrollLeft), { timeout: 10_000 }).toBeGreaterThan(0)
})

test('every link leads to a page, or to a section of one', async () => {
  const pages = { 'report.html': await open(real), 'tables.html': await open(real, DESKTOP, 'tables') }
  for (const page of Object.values(pages)) {
    const links = await page
      .locator('a')
      .evaluateAll((all) => all.map(({ pathname, hash }) => [pathname.split('/').at(-1), hash]))
    expect(links.length).toBeGreaterThan(0)
    for (const [file, hash] of links) expect(await pages[file].locator(hash ? `section${hash}` : 'h1').count()).toBe(1)
  }
})

test('without scripts there are no controls, and the usual answer and every table show', async () => {
  const report = await open(real, { ...DESKTOP, javaScriptEnabled: false })
  expect(await report.locator('#for-your-program .lead:visible').count()).toBe(1)
  expect(await report.locator('#chooser').isVisible()).toBe(false)
  const page = await open(real, { ...DESKTOP, javaScriptEnabled: false }, 'tables')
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
