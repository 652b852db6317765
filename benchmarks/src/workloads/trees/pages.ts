import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { packageDirectory, versionAt } from '../../locations.ts'
import { memoize } from '../workload.ts'
import { sumOver } from './oracles.ts'

/** Long manuals, from packages that are installed wherever this command is. */
const READMES = {
  acorn: 'README.md',
  commander: 'Readme.md',
  'ts-pattern': 'README.md',
  'typed-function': 'README.md',
  'unist-util-visit': 'readme.md',
}

/** Parses the pages, and counts their nodes and the kinds of those. */
export const surveyPages = memoize(() => {
  const pages = Object.entries(READMES).map(([name, file]) =>
    fromMarkdown(readFileSync(join(packageDirectory(name), file), 'utf8')),
  )
  const types = new Set()
  const members = sumOver(pages, ({ type }) => (type && types.add(type) ? 1 : 0))
  return { pages, size: { kinds: types.size, members } }
})

export function pagesCredit(): string {
  const packages = Object.keys(READMES).map((name) => `${name} ${versionAt(packageDirectory(name))}`)
  return `Markdown trees are parsed by mdast-util-from-markdown from the READMEs of ${packages.join(', ')}.`
}
