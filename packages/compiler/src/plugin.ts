import { createUnplugin, type FilterPattern, type UnpluginInstance, type UnpluginOptions } from 'unplugin'
import { compile } from './compile.ts'
import { pathOf } from './source/parse.ts'

/** What each of `polykind.vite()`, `polykind.esbuild()` and the rest takes. */
export interface Options {
  /** The files to compile, as globs or regular expressions. The default is every script and component. */
  include?: FilterPattern
  /** The files to leave alone. The default is those in `node_modules`. */
  exclude?: FilterPattern
  /** Prints each use that is left as it was, with its place and the reason. */
  report?: boolean
}

const isScript = (id: string) => /\.[cm]?[jt]sx?$/.test(pathOf(id))

/** A framework gives these files a meaning of its own, so they are compiled only once it has made them JavaScript. */
const isComponent = (id: string) => /\.(vue|svelte|svelte\.[jt]s)$/.test(pathOf(id))

function transformOf(options: Options, takes: (id: string) => boolean): UnpluginOptions['transform'] {
  const { include, exclude = /[\\/]node_modules[\\/]/, report } = options
  return {
    filter: { id: { include, exclude }, code: 'polykind' },
    handler(source, id) {
      if (!takes(id)) return null
      const { code, map, skipped } = compile(source, id)
      for (const { line, column, reason } of report ? skipped : []) {
        console.warn(`${pathOf(id)}:${line}:${column}: not compiled: ${reason}`)
      }
      return code === source ? null : { code, map }
    },
  }
}

/** The plugin, for each bundler: `polykind.vite()`, `.esbuild()`, `.rollup()`, `.webpack()` and so on. */
export const polykind: UnpluginInstance<Options | undefined> = createUnplugin((options = {}, { framework }) => {
  if (framework === 'vite') {
    // Before Vite strips the types, an enum can still be read, and a report has the lines that the user sees.
    const scripts = transformOf(options, (id) => isScript(id) && !isComponent(id))
    return [
      { name: 'polykind', enforce: 'pre', transform: scripts },
      { name: 'polykind:components', enforce: 'post', transform: transformOf(options, isComponent) },
    ]
  }
  // Among loaders it comes last, since ts-loader would check the types of what it writes.
  return { name: 'polykind', enforce: 'post', transform: transformOf(options, (id) => isScript(id) || isComponent(id)) }
})
