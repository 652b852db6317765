import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { answerFor } from '../../src/report/advice/advise.ts'
import { reasonOf } from '../../src/report/advice/explain.ts'
import { startsOf } from '../../src/report/advice/ways.ts'
import { writeReport } from '../../src/report/index.ts'
import { runsOf } from '../../src/report/run.ts'
import { parseResults } from '../../src/results/index.ts'
import { cell, ENGINES, HOSTILE, hostileResults, madeUp, PACKAGES, standardCells, times } from '../report/made-up.ts'
import { launchChromium } from './chromium.ts'

const real = parseResults(readFileSync(new URL('../../../docs/report/results.json', import.meta.url), 'utf8'))
const version2 = parseResults(readFileSync(new URL('../report/results-v2.json', import.meta.url), 'utf8'))
const standard = madeUp([...standardCells(), ...standardCells({ engine: 'chromium-1', erasure: 20 })], {
  engines: ENGINES.slice(0, 2),
})
const directory = mkdtempSync(join(tmpdir(), 'polykind-browser-'))
const PAGES = ['report', 'tables']
const DESKTOP = { viewport: { width: 1280, height: 800 } }
const PHONE = { viewport: { width: 390, height: 740 }, isMobile: true, hasTouch: true }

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
  'the first screen holds the answer and its first row: $viewport.width wide',
  async (screen) => {
    const page = await open(standard, screen)
    expect(await page.locator('#opening .lead').innerText()).toBe('If in doubt, install @polykind/union-dispatch.')
    const { y } = await page.locator('#what-do-you-have tbody td').first().boundingBox()
    expect(y).toBeLessThan(screen.viewport.height)
  },
)

test('the keyboard alone works the chooser, and each choice changes the answer', async () => {
  const page = await open(standard)
  const after = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key)
    return page.locator('#for-your-program .scoped:visible').innerText()
  }
  await tabTo(page, 'start')
  expect(await after('ArrowDown')).toMatch(/^Use vtable-classes, with calls[^]*in return[^]*adopt\(Circle\)/)
  expect(await after('Home')).toMatch(/^Use union-dispatch, with a compiled match/)
  expect(await after('Tab', 'Tab', 'End')).toMatch(/^Use type-erasure, with calls[^]*0.67×[^]*Break-even: 50 passes/)
  expect(await after('Shift+Tab', 'Home')).toMatch(/^Use union-dispatch, with a compiled match/)
  expect(await after('End', 'Tab', 'Tab', 'End')).toMatch(/^Use union-dispatch, with a live packed pass[^]*live: true/)
  expect(await after('Home', 'Tab', 'End')).toMatch(/^Use union-dispatch, with a compiled match/)
  expect(await page.getByRole('status').innerText()).toMatch(/^Use union-dispatch, with a compiled match. No other/)
})

test.each([
  ['the published run', real],
  ['version 2', version2],
  ['made-up results', standard],
])('every option of the chooser has one answer, with the reason for that answer: %s', async (_, results) => {
  const page = await open(results)
  const shown = await page.evaluate(() => {
    const selects = [...document.forms[0].elements]
    const visit = ([select, ...rest]) => {
      if (select) return [...select.options].flatMap(({ value }) => ((select.value = value), visit(rest)))
      selects[0].dispatchEvent(new Event('change', { bubbles: true }))
      const answers = [...document.querySelectorAll('#for-your-program .scoped:not([hidden])')]
      const chosen = Object.fromEntries(selects.map(({ id, value }) => [id, value]))
      return { ...chosen, texts: answers.map(({ children: [lead, why] }) => [lead.textContent, why.textContent]) }
    }
    return visit(selects)
  })
  expect(shown.length).toBeGreaterThanOrEqual(16)
  for (const { start, members, passes, order, engine, texts } of shown) {
    const { chosen, ...decision } = answerFor(
      runsOf(results).find((run) => run.engine === engine),
      startsOf(results).find(({ id }) => id === start),
      { members: Number(members), passes: Number(passes), anyOrder: order === 'free' },
    )
    const lead = `Use ${chosen.contender.strategy}, with ${chosen.way.name}.`
    expect(texts).toEqual([[lead, expect.stringContaining(reasonOf(decision))]])
  }
})

test.each([real, version2])(
  'a loss in a packed workload is that of a packed collection, in words: %#',
  async (results) => {
    const page = await open(results)
    const rows = await page
      .locator('#where-the-packages-lose tbody tr')
      .evaluateAll((all) => all.map(({ cells }) => [...cells].map((each) => each.innerText)))
    const packed = rows.filter(([work]) => work.startsWith('Packed'))
    // In the older results only a collection that is not packed loses there, and that is no loss of packing.
    expect(packed.length > 0).toBe(results === real)
    for (const [, , slower] of packed)
      expect(slower).toMatch(/^(union-dispatch, [^:]*(packed|live)[^:]*: [\d.]+× as long(; |$))+$/)
    const ids = results.contenders.filter(({ id, label }) => !label.includes(id)).map(({ id }) => id)
    const words = rows.flatMap(([, ...cells]) => cells.flatMap((text) => text.split(/[\s:;,]+/)))
    expect(words.filter((word) => word === '–' || (ids.includes(word) && /[-/]/.test(word)))).toEqual([])
  },
)

test.each([real, version2])("the report gives each package's size, minified and gzipped: %#", async (results) => {
  const page = await open(results)
  for (const name of PACKAGES) {
    const row = page.locator('#how-do-the-styles-differ tr', {
      has: page.getByRole('rowheader', { name, exact: true }),
    })
    const sizes = results.styles ?? results.bundles.filter(({ program }) => program === 'operation')
    const stored = sizes.find(({ contender }) => contender === name)
    for (const [head, bytes] of [
      ['Minified', stored.minifiedBytes],
      ['Gzipped', stored.gzippedBytes],
    ]) {
      const text = await row.locator(`[data-head=${head}]`).innerText()
      expect(text).toMatch(/^[\d.]+\skB$/)
      expect(parseFloat(text)).toBe(Number((bytes / 1000).toPrecision(2)))
    }
  }
})

test('the charts are drawn, with their text inside them', async () => {
  const page = await open(real, DESKTOP, 'tables')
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

test.each(PAGES.flatMap((name) => [DESKTOP, PHONE].map((screen) => [name, screen.viewport.width, screen])))(
  'the %s does not scroll sideways at %i pixels, and has no heading twice',
  async (name, width, screen) => {
    for (const results of [real, hostileResults()]) {
      const page = await open(results, screen, name)
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
      const headings = await page.locator('h1, h2, h3').allInnerTexts()
      expect(headings).toEqual([...new Set(headings)])
      // Only a phone may have to scroll a table, and only one of figures.
      const overflowing = await page
        .locator(screen === PHONE ? '.frame:has(.prose)' : '.frame')
        .evaluateAll((all) => all.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.ariaLabel))
      if (results === real) expect(overflowing).toEqual([])
    }
  },
)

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

test('the keyboard alone filters by workload and by engine, and a message says when nothing matches', async () => {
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

  await page.selectOption('#engine', 'bun-1')
  await page.selectOption('#workload', 'pass')
  expect(await shownWorkloads(page)).toEqual([])
  expect(await page.getByRole('status').innerText()).toMatch(/^Nothing matches/)
  const { y, width } = await page.getByRole('status').boundingBox()
  expect([y >= 0 && y < DESKTOP.viewport.height, width > 100]).toEqual([true, true])
})

test('the arrow keys scroll a wide table', async () => {
  const page = await open(real, { viewport: PHONE.viewport })
  const frame = page.locator('#on-each-engine .frame')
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
  expect(await page.locator('#what-was-read tbody th').allTextContents()).toEqual(expect.arrayContaining(HOSTILE))
  expect(await page.title()).toContain(HOSTILE[0])
  expect(await page.evaluate(() => [window.hacked, document.scripts.length, document.images.length])).toEqual([
    undefined,
    1,
    0,
  ])
})
