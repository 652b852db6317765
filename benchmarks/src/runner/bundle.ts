import { fileURLToPath } from 'node:url'
import type { BuildFailure, Plugin } from 'esbuild'
import { benchmarksDirectory } from '../locations.ts'

/** Programs import by URL, which Node can and a bundler cannot. */
const fileUrls: Plugin = {
  name: 'file-urls',
  setup(build) {
    // Resolved again, so that the package's `sideEffects` is heeded.
    build.onResolve({ filter: /^file:/ }, ({ path, kind }) =>
      build.resolve(fileURLToPath(path), { kind, resolveDir: benchmarksDirectory }),
    )
  },
}

let started: { stop(): Promise<void> } | undefined

/** Ends the bundler's process, which is kept between bundles. */
export async function stopBundler(): Promise<void> {
  await started?.stop()
  started = undefined
}

/** A module and all that it imports, as an application would ship it to browsers: bundled and minified. */
export async function bundleForBrowsers(source: string): Promise<Uint8Array> {
  const esbuild = await import('esbuild')
  started = esbuild
  try {
    const { outputFiles } = await esbuild.build({
      stdin: { contents: source, resolveDir: benchmarksDirectory },
      bundle: true,
      minify: true,
      format: 'esm',
      platform: 'browser',
      target: 'es2022',
      plugins: [fileUrls],
      write: false,
      logLevel: 'silent',
    })
    return outputFiles[0]!.contents
  } catch (error) {
    const [first] = (error as Partial<BuildFailure>).errors ?? []
    throw first ? new Error(`it cannot be bundled for browsers: ${first.text}`) : error
  }
}
