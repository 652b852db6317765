import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { docs } from './stage.ts'

/** Writes the demonstration into a folder. Its script is a classic one, so that the page opens from a file too. */
export function buildDemo(folder: string): void {
  const source = join(docs, 'demo')
  buildSync({
    entryPoints: [join(source, 'main.ts')],
    outfile: join(folder, 'demo.js'),
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
  })
  for (const file of ['index.html', 'demo.css']) copyFileSync(join(source, file), join(folder, file))
}
