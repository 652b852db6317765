import { createHash } from 'node:crypto'
import { printable } from '../../input/printable.ts'
import {
  anchorOf,
  type Block,
  type Chart,
  type Choice,
  type Document,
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

interface Context {
  engines: Choice[]
  /** The SVG files that the text refers to, by path. */
  charts: Map<string, string>
}

/** The report as Markdown for GitHub, with the chart files that it needs beside it. */
export function renderMarkdown({ title, subtitle, opening, sections, engines }: Document) {
  const context: Context = { engines, charts: new Map() }
  const parts = [
    `# ${escapeMarkdown(title)}`,
    escapeMarkdown(subtitle),
    renderBlocks(opening, context),
    sections.map((section) => renderText({ link: section.title, section: section.title })).join(' · '),
    ...sections.map((section) => `## ${escapeMarkdown(section.title)}\n\n${renderBlocks(section.blocks, context)}`),
  ]
  return { text: `${parts.join('\n\n')}\n`, charts: context.charts }
}

function renderBlocks(blocks: Block[], context: Context): string {
  // Charts on adjacent lines flow side by side.
  const gapBefore = (index: number) =>
    blocks[index]?.type === 'chart' && blocks[index - 1]?.type === 'chart' ? '\n' : '\n\n'
  return blocks.map((block, index) => (index > 0 ? gapBefore(index) : '') + renderBlock(block, context)).join('')
}

function renderBlock(block: Block, context: Context): string {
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
    case 'answers':
      return renderGrid(
        ['Situation', 'Install', 'Why'],
        block.answers.map(({ situation, pick, reason }) => [situation, { strong: pick }, reason].map(renderText)),
      )
    case 'listings':
      return renderListings(
        block.listings.map(({ title, source }) => `**${escapeMarkdown(title)}**\n\n\`\`\`ts\n${source}\n\`\`\``),
      )
    case 'table':
      return renderTable(block)
    case 'chart':
      return renderChart(block, context)
    case 'folded':
      return fold(block.summary, renderBlocks(block.blocks, context))
    case 'scoped': {
      // Markdown has no filters, so the first engine stands open and the others are folded.
      const [first, ...others] = context.engines
      const other = others.find(({ id }) => id === block.scope.engine)
      const text = renderBlocks(block.blocks, context)
      if (other) return fold(`On ${other.label}`, text)
      return first && others.length > 0 && block.scope.engine ? `On ${escapeMarkdown(first.label)}:\n\n${text}` : text
    }
  }
}

function fold(summary: string, text: string): string {
  return `<details>\n<summary>${escapeHtml(summary)}</summary>\n\n${text}\n\n</details>`
}

/** Two to a row. Only an HTML table can hold code blocks. */
function renderListings(listings: string[]): string {
  const cells = listings.map((listing) => `<td valign="top">\n\n${listing}\n\n</td>`)
  const rows = cells.flatMap((_, index) =>
    index % 2 === 0 ? [`<tr>\n${cells.slice(index, index + 2).join('\n')}\n</tr>`] : [],
  )
  return `<table>\n${rows.join('\n')}\n</table>`
}

/** A chart's name holds its hash, so a new report never overwrites a file that the previous one shows. */
function renderChart(chart: Chart, { charts }: Context): string {
  const svg = drawChart(chart, true)
  const path = `charts/${anchorOf(chart.title).slice(0, 60) || 'chart'}-${createHash('sha256').update(svg).digest('hex').slice(0, 8)}.svg`
  charts.set(path, svg)
  return `![${escapeMarkdown(chart.title)}](${path})`
}

function renderTable({ caption, head, rows, figures }: Table): string {
  const cells = rows.map((each) => each.map(renderCell))
  return `_${escapeMarkdown(caption.trim())}_\n\n${renderGrid(head.map(escapeMarkdown), cells, figures)}`
}

function renderGrid(head: string[], rows: string[][], centred = false): string {
  const rule = head.map((_, column) => (centred && column > 0 ? ':-:' : '---'))
  return [head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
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
  return `[${escapeMarkdown(text.link)}](#${anchorOf(text.section)})`
}
