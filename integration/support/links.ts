import { posix } from 'node:path'
import type { Nodes } from 'mdast'
import { fromMarkdown } from 'mdast-util-from-markdown'

const nodesOf = (node: Nodes): Nodes[] => [node, ...('children' in node ? node.children.flatMap(nodesOf) : [])]

function targetsOf(node: Nodes): string[] {
  if (node.type === 'html') return [...node.value.matchAll(/\b(?:href|src)=["']([^"']*)/g)].map((found) => found[1]!)
  return 'url' in node ? [node.url] : []
}

function anchorOf(heading: Nodes): string {
  const words = nodesOf(heading).map((node) => ('value' in node ? node.value : ''))
  return words
    .join('')
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-')
}

/** The relative links of a package's README.md that lead to none of its files, folders or own headings. */
export function deadLinks(readme: string, files: readonly string[]): string[] {
  const nodes = nodesOf(fromMarkdown(readme))
  const anchors = nodes.filter((node) => node.type === 'heading').map(anchorOf)
  return nodes.flatMap(targetsOf).filter((target) => {
    if (URL.canParse(target)) return false
    const [path, anchor] = target.split('#').map(decodeURIComponent)
    const place = posix.normalize(path || 'README.md').replace(/\/$/, '')
    if (place === 'README.md' && anchor) return !anchors.includes(anchor)
    return !files.some((file) => file === place || file.startsWith(`${place}/`))
  })
}
