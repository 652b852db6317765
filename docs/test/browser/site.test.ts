// These tests read the site that `npm run docs` has built.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join, relative } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchChromium } from '../../../benchmarks/test/browser/chromium.ts'
import { docs, strategies } from '../../scripts/stage.ts'

const site = join(docs, 'site')
if (!existsSync(site)) throw new Error('There is no docs/site. Run `npm run docs` first.')

const urlOf = (path) => pathToFileURL(join(site, path)).href
const pages = new Map(
  readdirSync(site, { recursive: true })
    .filter((path) => path.endsWith('.html'))
    .map((path) => [path, readFileSync(join(site, path), 'utf8')]),
)
const guides = [...pages.keys()].filter((path) => /^documents.(?!Cookbook\..+\.html)/.test(path))
const pageOf = (strategy, name) => [...pages.keys()].find((path) => path.endsWith(`_${strategy}.${name}.html`))

let browser, page
beforeAll(async () => {
  browser = await launchChromium()
  page = await (await browser.newContext({ offline: true, reducedMotion: 'reduce' })).newPage()
})
afterAll(() => browser?.close())

async function open(path) {
  await page.goto(urlOf(path))
  await page.locator('h1').first().waitFor()
}

function isBroken(from, link) {
  const url = new URL(link.replaceAll('&amp;', '&'), urlOf(from))
  if (url.protocol !== 'file:') return false
  const target = relative(site, fileURLToPath(url))
  if (!pages.has(target)) return target.startsWith('..') || !statSync(url, { throwIfNoEntry: false })?.isFile()
  return url.hash !== '' && !pages.get(target).includes(` id="${decodeURIComponent(url.hash.slice(1))}"`)
}

test('every link on every page leads to a file, and to its anchor', () => {
  expect(['none.html', '#none', 'demo/index.html', 'assets'].filter((link) => !isBroken(guides[0], link))).toEqual([])
  const broken = [...pages].flatMap(([path, html]) => {
    const links = new Set(Array.from(html.matchAll(/<\w[^>]* (?:href|src)="([^"]*)"/g), (found) => found[1]))
    return [...links].filter((link) => isBroken(path, link)).map((link) => `${path}: ${link}`)
  })
  expect(broken).toEqual([])
})

test('every page has one title', () => {
  const faulty = [...pages].filter(([, html]) => html.match(/<h1\b/g)?.length !== 1)
  expect(faulty.map(([path]) => path)).toEqual([])
})

test('no example shows the backticks around it', () => {
  const examples = [...pages].flatMap(([path, html]) =>
    Array.from(html.matchAll(/tsd-tag-example.*?<pre>(.*?)<\/code>/gs), ([, code]) => [
      path,
      code.replace(/<.*?>/g, ''),
    ]),
  )
  expect(examples).not.toEqual([])
  expect(examples.filter(([, code]) => code.startsWith('`'))).toEqual([])
})

test('every page of the manual and every package is on the site', () => {
  const titles = guides.map((path) => /<title>(.*) \| /.exec(pages.get(path))[1])
  for (const file of readdirSync(docs).filter((name) => name.endsWith('.md'))) {
    expect(titles).toContain(/^# (.*)/.exec(readFileSync(join(docs, file), 'utf8'))[1].replaceAll("'", '&#39;'))
  }
  for (const name of readdirSync(join(docs, '../packages'))) {
    expect(titles).toContain(`Using ${name}`)
    expect(pages.has(join('modules', `_polykind_${name}.html`)), name).toBe(true)
  }
})

test('an API page leads to the demonstration, and that leads back', async () => {
  await open(pageOf('visitor', 'operation'))
  await page.locator('header').getByRole('link', { name: 'Demonstration' }).click()
  await page.getByRole('link', { name: 'Back to Polykind' }).click()
  await page.waitForURL(urlOf('index.html'))
})

test('search finds a word that only a guide has', async () => {
  await open(pageOf('visitor', 'operation'))
  await page.getByRole('button', { name: 'Search' }).click()
  await page.getByText('Preparing search index').waitFor({ state: 'hidden' })
  await page.getByPlaceholder('Search the docs').fill('jsdom')
  await page.getByRole('option', { name: 'Using conformance' }).getByRole('link').click()
  await page.getByRole('heading', { level: 1, name: '@polykind/conformance' }).waitFor()
})

test("the cookbook's link to an example shows its code, with its other files", async () => {
  await open(join('documents', 'Cookbook.html'))
  await page.locator('table').getByRole('link', { name: 'collisions' }).click()
  await page.getByRole('heading', { level: 2, name: 'collisions/geometry.ts' }).waitFor()
  expect(await page.locator('pre').first().textContent()).toContain('.symmetric(')
})

test.each(strategies)("%s's page for operation has an example and the builder's steps", async (strategy) => {
  await open(pageOf(strategy, 'operation'))
  const content = page.locator('.col-content')
  expect(await content.locator('pre').first().textContent()).toContain("operation('area', Shape)")
  expect(await content.locator('.tsd-comment li > a:first-child').allTextContents()).toEqual(
    expect.arrayContaining(['takes', 'returns', 'symmetric', 'otherwise', 'promoting', 'cases', 'partial']),
  )
  expect(await content.textContent()).not.toContain('`')
})

test('no page scrolls sideways, at 1280 pixels or at 390', async () => {
  const others = [...pages.keys()].filter((path) =>
    /^(documents.Cookbook|classes|functions|interfaces|modules|types|variables)\b/.test(path),
  )
  // Of the hundreds of other pages, those most likely to overflow: the longest, and those with the longest names.
  const top = (measure) => others.toSorted((a, b) => measure(b) - measure(a)).slice(0, 4)
  const sample = [...top((path) => pages.get(path).length), ...top((path) => path.length)]
  // The layout needs no script, and loads much sooner without.
  const still = await browser.newPage({ offline: true, javaScriptEnabled: false })
  const wide = []
  for (const path of ['index.html', 'hierarchy.html', ...guides, ...sample, 'demo/index.html']) {
    await still.goto(urlOf(path))
    await still.evaluate(() => document.querySelectorAll('details').forEach((details) => (details.open = true)))
    for (const width of [1280, 390]) {
      await still.setViewportSize({ width, height: 800 })
      const overflow = await still.evaluate(() => {
        const { scrollWidth, clientWidth } = document.documentElement
        // A table that leaves its column lies over the contents at the side, even where the page does not scroll.
        const rightOf = (element) => Math.round(element.getBoundingClientRect().right)
        const blocks = [...document.querySelectorAll('.col-content :is(table, pre, img):not(table *)')]
        const beyond = blocks.map((block) => rightOf(block) - rightOf(block.closest('.col-content')))
        return Math.max(scrollWidth - clientWidth, ...beyond)
      })
      if (overflow > 0) wide.push(`${path} at ${width}, by ${overflow}`)
    }
  }
  expect(wide).toEqual([])
})
