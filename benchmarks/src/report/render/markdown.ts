import { createHash } from 'node:crypto'
import { printable } from '../../input/printable.ts'
import {
  addressOf,
  anchorOf,
  type Block,
  type LineChart,
  type Page,
  type PageName,
  type Table,
  type TableCell,
  type Text,
  type Tone,
} from '../document.ts'
import { drawChart } from './chart.ts'
import { escapeHtml, escapeMarkdown } from './escape.ts'

/** The path of any chart, from the report's directory. */
export const CHART_PATH = /charts\/[a-z0-9-]+-[0-9a-f]{8}\.svg/g

// GitHub strips styles, so a square is the only colour that a table can have there.
const SQUARES: Record<Tone, string> = { best: '🟩', good: '🟩', even: '⬜', poor: '🟧', bad: '🟥' }

/** The SVG files that the text refers to, by path. */
type Charts = Map<string, string>

/** A page as Markdown for GitHub. The chart files that it needs beside it are added to `charts`. */
export function renderMarkdown({ name, title, subtitle, opening, sections, filters }: Page, charts: Charts): string {
  const parts = [
    `# ${escapeMarkdown(title)}`,
    renderText(subtitle),
    renderBlocks(opening, charts),
    filters.length > 0 ? onlyInHtml(name, 'filters') : '',
    sections.map((section) => renderText({ link: section.title, section: section.title })).join(' · '),
    ...sections.map((section) => `## ${escapeMarkdown(section.title)}\n\n${renderBlocks(section.blocks, charts)}`),
  ]
  return `${parts.filter(Boolean).join('\n\n')}\n`
}

export function renderBlocks(blocks: Block[], charts: Charts): string {
  // Charts on adjacent lines flow side by side.
  const gapBefore = (index: number) =>
    blocks[index]?.type === 'lines' && blocks[index - 1]?.type === 'lines' ? '\n' : '\n\n'
  return blocks.map((block, index) => (index > 0 ? gapBefore(index) : '') + renderBlock(block, charts)).join('')
}

function renderBlock(block: Block, charts: Charts): string {
  switch (block.type) {
    case 'heading':
      return `### ${renderText(block.text)}`
    case 'paragraph':
      return renderText(block.text).trim()
    case 'lead':
      return `**${renderText(block.text)}**`
    case 'warning':
      return `> ${renderText(block.text)}`
    case 'list':
      return block.items.map((item) => `- ${renderText(item).trim()}`).join('\n')
    case 'commands':
      return ['```sh', ...block.lines.map(printable), '```'].join('\n')
    case 'listings':
      return block.listings
        .map(({ title, source }) => `_${escapeMarkdown(title)}_\n\n\`\`\`ts\n${source}\n\`\`\``)
        .join('\n\n')
    case 'table':
      return renderTable(block)
    case 'lines':
      return renderChart(block, charts)
    case 'scoped': {
      const text = renderBlocks(block.blocks, charts)
      if (!block.label) return text
      return block.secondary ? fold(`On ${block.label}`, text) : `On ${escapeMarkdown(block.label)}:\n\n${text}`
    }
    case 'chooser':
      return onlyInHtml('report', 'a chooser for your own size, number of passes and engine')
  }
}

function onlyInHtml(page: PageName, what: string): string {
  return `[The HTML page](${page}.html), which works offline, has ${what}.`
}

function fold(summary: string, text: string): string {
  return `<details>\n<summary>${escapeHtml(summary)}</summary>\n\n${text}\n\n</details>`
}

/** A chart's name holds its hash, so a new report never overwrites a file that the previous one shows. */
function renderChart(chart: LineChart, charts: Charts): string {
  const svg = drawChart(chart, true)
  const path = `charts/${anchorOf(chart.title).slice(0, 60) || 'chart'}-${createHash('sha256').update(svg).digest('hex').slice(0, 8)}.svg`
  charts.set(path, svg)
  return `![${escapeMarkdown(chart.title)}](${path})`
}

function renderTable({ caption, head, rows, figures }: Table): string {
  const rule = head.map((_, column) => (figures && column > 0 ? ':-:' : '---'))
  const grid = [head.map(escapeMarkdown), rule, ...rows.map((cells) => cells.map(renderCell))]
  return `_${escapeMarkdown(caption.trim())}_\n\n${grid.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`
}

function renderCell({ text, detail, tone }: TableCell): string {
  const main = tone ? `${SQUARES[tone]} ${renderText(text)}`.replaceAll(' ', '\u00a0') : renderText(text)
  return detail ? `${main}<br><sub>${escapeMarkdown(detail)}</sub>` : main
}

function renderText(text: Text): string {
  if (Array.isArray(text)) return text.map(renderText).join('')
  if (typeof text === 'string') return escapeMarkdown(text)
  if ('strong' in text) return `**${escapeMarkdown(text.strong)}**`
  if ('code' in text) return `\`${text.code}\``
  return `[${escapeMarkdown(text.link)}](${addressOf(text, 'md')})`
}
