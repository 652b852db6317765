import { createHash } from 'node:crypto'
import { existsSync, readFileSync, statSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { join, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { BuildFailure, Plugin } from 'esbuild'
import { explainFileError, InputError } from '../input/input-error.ts'
import type { Workspace } from '../runner/workspace.ts'

const isTypeScript = (path: string) => /\.[cm]?tsx?$/.test(path)

/** Compiles only TypeScript. Every other import stays where it is, named by a URL that works from anywhere. */
const leaveJavaScript: Plugin = {
  name: 'leave-javascript',
  setup(build) {
    build.onResolve({ filter: /./ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData === 'inner' || isBuiltin(path)) return undefined
      // Node takes a file's URL in an import, and esbuild does not.
      if (path.startsWith('file:')) path = fileURLToPath(path)
      const found = await build.resolve(path, { kind, resolveDir, pluginData: 'inner' })
      if (found.errors.length > 0) return undefined
      if (isTypeScript(found.path) || found.path.endsWith('.json')) return { path: found.path }
      return { path: pathToFileURL(found.path).href, external: true }
    })
  },
}

/** The exports go out as one object, since a bundle cannot name those that `export *` takes from another package. */
const AS_ONE_OBJECT = "export default { ...Reflect.get(all, 'default'), ...all }"

/**
 * A URL from which any engine can import what the user named: a file, TypeScript included, or an installed package.
 *
 * @param exports Source that exports parts of the user's module, which it knows as `all`.
 */
export async function locateModule(given: string, workspace: Workspace, exports?: string): Promise<string> {
  const isFile = existsSync(given) && statSync(given).isFile()

  const esbuild = await import('esbuild')
  const contents = `import * as all from ${JSON.stringify(isFile ? resolve(given) : given)}\n${exports ?? AS_ONE_OBJECT}`
  const outfile = join(
    workspace.directory,
    `module-${createHash('sha256').update(contents).digest('hex').slice(0, 16)}.mjs`,
  )
  try {
    if (isFile && !isTypeScript(given) && exports === undefined) {
      // Only parsed, since an engine does not say on which line a module's syntax error is.
      await esbuild.transform(readFileSync(given), { sourcefile: given, logLevel: 'silent' })
      return pathToFileURL(given).href
    }
    await esbuild.build({
      stdin: {
        contents,
        resolveDir: process.cwd(),
      },
      outfile,
      bundle: true,
      format: 'esm',
      platform: 'node',
      define: { 'import.meta.url': JSON.stringify(pathToFileURL(given).href) },
      plugins: [leaveJavaScript],
      logLevel: 'silent',
    })
  } catch (error) {
    const [first] = (error as Partial<BuildFailure>).errors ?? []
    if (!first) throw explainFileError(error, `read ${given}`)
    const { location, text } = first
    const isEntry = !location || location.file === '<stdin>'
    throw new InputError(
      isEntry
        ? `cannot load ${given}: no such file or installed package`
        : `${location.file}, line ${location.line}: ${text}`,
    )
  } finally {
    await esbuild.stop()
  }
  return pathToFileURL(outfile).href
}
