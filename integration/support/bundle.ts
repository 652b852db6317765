import { build, type BuildOptions } from 'esbuild'
import type { Project } from './project.ts'

/** A program of the project as one minified module, for a browser unless the options say otherwise. */
export async function bundle(project: Project, contents: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: project.directory },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    target: 'es2022',
    ...options,
    write: false,
  })
  return outputFiles[0]!.text
}
