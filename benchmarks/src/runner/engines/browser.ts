import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { launch, type Browser, type LaunchOptions, type Page } from 'puppeteer-core'
import { InputError } from '../../input/input-error.ts'
import { builtFile } from '../../locations.ts'
import type { Pace } from '../../worker/heat.ts'
import type { PageGlobals } from '../../worker/page.ts'
import type { Reply, Timed, TimedJob } from '../../worker/protocol.ts'
import { bundleForBrowsers } from '../bundle.ts'
import type { Host, RunnableEngine } from './host.ts'
import { serve, type Served } from './server.ts'

const PAGE = '<!doctype html><title>polykind</title><script type="module" src="/page.js"></script>'
const LONGEST_HEAT_MS = 600_000

const CHROMIUM: LaunchOptions = {
  browser: 'chrome',
  args: [
    // What a browser does on its own account would compete for the processor.
    ...['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'],
    ...['--disable-sync', '--no-first-run'],
    '--js-flags=--expose-gc',
    // As root, Chromium does not start with its sandbox.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ],
}
const FIREFOX: LaunchOptions = { browser: 'firefox', extraPrefsFirefox: { 'privacy.reduceTimerPrecision': false } }

async function openPage(engine: RunnableEngine, url: string): Promise<Page> {
  let browser: Browser | undefined
  try {
    browser = await launch({
      ...(engine.name === 'Firefox' ? FIREFOX : CHROMIUM),
      executablePath: engine.path,
      protocolTimeout: LONGEST_HEAT_MS,
      timeout: 120_000,
      // An interrupted run closes the browser itself.
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
    })
    const page = (await browser.pages())[0] ?? (await browser.newPage())
    await page.goto(url, { timeout: 120_000 })
    return page
  } catch (error) {
    await browser?.close()
    throw new InputError(`cannot start ${engine.path}: ${(error as Error).message.split('\n')[0]}`)
  }
}

/** Refuses a browser that cannot be driven, before anything is measured. */
export async function tryBrowser(engine: RunnableEngine): Promise<void> {
  const page = await openPage(engine, 'about:blank')
  await page.browser().close()
}

/** Chromium or Firefox: a dedicated worker for each program, which is bundled, minified and served under a strict CSP. */
export async function browserHost(engine: RunnableEngine, signal: AbortSignal): Promise<Host> {
  const bundle = (url: string) => bundleForBrowsers(`export { default } from ${JSON.stringify(url)}`)
  const script = (name: string) => bundleForBrowsers(`import ${JSON.stringify(pathToFileURL(builtFile(name)).href)}`)
  const worker = await script('browser-worker.js')
  const files = new Map<string, Served>([
    ['/index.html', { content: PAGE }],
    ['/page.js', { content: await script('page.js') }],
    ['/worker.js', { content: worker }],
    ['/lenient-worker.js', { content: worker, lenient: true }],
  ])
  const server = await serve(files)

  async function publish(url: string, read: (url: string) => Uint8Array | Promise<Uint8Array>): Promise<string> {
    const path = url.slice(url.lastIndexOf('/')).replace(/\.mjs$/, '.js')
    if (!files.has(path)) files.set(path, { content: await read(url) })
    return server.origin + path
  }
  async function publishJob(job: TimedJob): Promise<Reply<TimedJob>> {
    try {
      const input = job.input && (await publish(job.input, (url) => readFileSync(new URL(url))))
      return { value: { ...job, program: await publish(job.program, bundle), input } }
    } catch (error) {
      return { error: (error as Error).message }
    }
  }

  let page: Page | undefined
  let closing: Promise<void> | undefined
  function closeBrowser(): Promise<void> | undefined {
    const browser = page?.browser()
    page = undefined
    return (closing = browser?.close().catch(() => void browser.process()?.kill('SIGKILL')) ?? closing)
  }
  const interrupt = () => void closeBrowser()
  signal.addEventListener('abort', interrupt)

  /** A browser that crashes gets one more try, and then fails these jobs alone, so that a long run is not lost. */
  async function conduct(jobs: TimedJob[], pace: Pace, triesLeft = 1): Promise<Reply<Timed>[]> {
    signal.throwIfAborted()
    try {
      page ??= await openPage(engine, `${server.origin}/index.html`)
      signal.throwIfAborted()
      return await page.evaluate((...heat) => (globalThis as unknown as PageGlobals).runHeat(...heat), jobs, pace)
    } catch (error) {
      await closeBrowser()
      if (triesLeft > 0) return conduct(jobs, pace, triesLeft - 1)
      return jobs.map(() => ({ error: `the browser failed: ${(error as Error).message}` }))
    }
  }

  return {
    async runHeat(jobs, pace) {
      const published = await Promise.all(jobs.map(publishJob))
      const runnable = published.flatMap((job) => (job.error === undefined ? [job.value] : []))
      const replies = await conduct(runnable, pace)
      return published.map((job) => (job.error === undefined ? replies.shift()! : job))
    },
    async close() {
      signal.removeEventListener('abort', interrupt)
      await closeBrowser()
      server.close()
    },
  }
}
