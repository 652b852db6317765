import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import MarkdownIt from 'markdown-it'
import { docs } from '../scripts/stage.ts'

export const root = join(docs, '..')

const GENERATED = new Set(['node_modules', 'dist', 'site', 'polykind-report', '.git', '.turbo'])

/** Every Markdown file in the repository, by its path from the root. */
export function pagesIn(folder = ''): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) return GENERATED.has(entry.name) ? [] : pagesIn(path)
    return path.endsWith('.md') ? [path] : []
  })
}

/** What the tests check in a page. */
export function parsePage(text: string) {
  const tokens = new MarkdownIt({ html: true }).parse(text, {})
  const inline = tokens.flatMap((token) => token.children ?? [])

  // A block that names its file is part of a recipe that the integration tests run.
  const blocks: { isTyped: boolean; code: string; line: number }[] = []
  for (const { type, info, content, map } of tokens) {
    if (type !== 'fence' || !/^(ts|js|typescript|javascript)\b(?! file=)/.test(info)) continue
    if (info.endsWith(' continued')) blocks.at(-1)!.code += content
    else blocks.push({ isTyped: info.startsWith('t'), code: content, line: map![0] + 1 })
  }

  const written = inline.flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? [])
  const inHtml = [...tokens, ...inline]
    .filter(({ type }) => type.startsWith('html_'))
    .flatMap(({ content }) => [...content.matchAll(/\b(?:href|src|srcset)="([^"]*)"/g)].map((found) => found[1]!))
  const links = [...written, ...inHtml].filter((link) => !/^[a-z]+:/.test(link))

  const anchors = tokens.flatMap((token, at) =>
    token.type === 'heading_open' ? anchorOf(tokens[at + 1]!.content) : [],
  )
  return { blocks, links, anchors }
}

export const readPage = (path: string) => parsePage(readFileSync(join(root, path), 'utf8'))

/** The fragment that GitHub gives a heading. */
const anchorOf = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-')
