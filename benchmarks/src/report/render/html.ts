import { createHash } from 'node:crypto'
import { anchorOf, type Block, type Choice, type Document, type Table, type TableCell, type Text } from '../document.ts'
import { capitalised } from '../wording.ts'
import { describeChart, drawChart } from './chart.ts'
import { escapeHtml } from './escape.ts'
import { FILTER_SCRIPT } from './filter-script.ts'
import { highlight } from './highlight.ts'
import { STYLE_SHEET } from './style-sheet.ts'

// The page fetches nothing, and runs no script but its own whatever a results file holds.
const POLICY = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${createHash('sha256').update(FILTER_SCRIPT).digest('base64')}'`

/** The report as one self-contained page. */
export function renderHtml(document: Document): string {
  const { title, subtitle, opening, sections, engines, workloads } = document
  const render = (blocks: Block[]) => renderBlocks(blocks, engines)
  const links = sections.map((section) => `<a href="#${anchorOf(section.title)}">${escapeHtml(section.title)}</a>`)
  const body = sections.map(
    (section) =>
      `<section id="${anchorOf(section.title)}">\n<h2>${escapeHtml(section.title)}</h2>\n${render(section.blocks)}\n</section>`,
  )
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<link rel="icon" href="data:,">
<title>${escapeHtml(title)}</title>
<style>${STYLE_SHEET}</style>
</head>
<body>
<header>
<h1>${escapeHtml(title)}</h1>
<p class="aside">${escapeHtml(subtitle)}</p>
</header>
<main>
<section id="answer" aria-label="The answer">
${render(opening)}
</section>
<nav aria-label="Sections">${links.join('\n')}</nav>
<form id="filters" aria-label="Filters" hidden>
${select('workload', [{ id: '', label: 'All workloads' }, ...workloads])}
${select('engine', engines.length > 1 ? [...engines, { id: '', label: 'All engines' }] : engines)}
<span id="showing" role="status"></span>
</form>
${body.join('\n')}
</main>
<script>${FILTER_SCRIPT}</script>
</body>
</html>
`
}

function select(name: string, choices: Choice[]): string {
  const options = choices.map(({ id, label }) => `<option value="${escapeHtml(id)}">${escapeHtml(label)}</option>`)
  return `<div><label for="${name}">${capitalised(name)}</label><select id="${name}">${options.join('')}</select></div>`
}

function renderBlocks(blocks: Block[], engines: Choice[]): string {
  return blocks.map((block) => renderBlock(block, engines)).join('\n')
}

function renderBlock(block: Block, engines: Choice[]): string {
  switch (block.type) {
    case 'heading':
      return `<h3>${renderText(block.text)}</h3>`
    case 'paragraph':
      return `<p>${renderText(block.text)}</p>`
    case 'lead':
    case 'warning':
      return `<p class="${block.type}">${renderText(block.text)}</p>`
    case 'list':
      return `<ul>${block.items.map((item) => `<li>${renderText(item)}</li>`).join('\n')}</ul>`
    case 'commands':
      return `<pre tabindex="0"><code>${block.lines.map(escapeHtml).join('\n')}</code></pre>`
    case 'answers': {
      const cards = block.answers.map(
        ({ situation, pick, reason }) =>
          `<div><dt>${escapeHtml(situation)}</dt><dd class="pick">${unbroken(pick)}</dd><dd>${unbroken(reason)}</dd></div>`,
      )
      return `<dl class="answers">${cards.join('\n')}</dl>`
    }
    case 'listings': {
      const figures = block.listings.map(
        ({ title, source }) =>
          `<figure><figcaption>${escapeHtml(title)}</figcaption><pre tabindex="0"><code>${highlight(source)}</code></pre></figure>`,
      )
      return `<div class="listings">${figures.join('\n')}</div>`
    }
    case 'table':
      return renderTable(block)
    case 'chart': {
      const picture = `<div role="img" aria-label="${escapeHtml(describeChart(block))}">${drawChart(block, false)}</div>`
      return `<figure class="chart"><figcaption>${escapeHtml(block.title)}</figcaption>${picture}</figure>`
    }
    case 'folded':
      return `<details><summary>${escapeHtml(block.summary)}</summary>\n${renderBlocks(block.blocks, engines)}</details>`
    case 'scoped': {
      const attributes = Object.entries(block.scope).map(([name, id]) => ` data-${name}="${escapeHtml(id)}"`)
      const engine = engines.length > 1 ? engines.find(({ id }) => id === block.scope.engine) : undefined
      const label = engine ? `<p class="engine">${escapeHtml(engine.label)}</p>\n` : ''
      return `<div${attributes.join('')}>\n${label}${renderBlocks(block.blocks, engines)}</div>`
    }
  }
}

/** A line may not break at the hyphen of a package's name. */
function unbroken(text: string): string {
  return escapeHtml(text).replace(/\b[a-z]+-[a-z]+\b/g, '<span class="whole">$&</span>')
}

function renderTable({ caption, head, rows, figures }: Table): string {
  const heads = head.map((text) => `<th scope="col">${escapeHtml(text)}</th>`).join('')
  const body = rows.map((cells) => `<tr>${cells.map(renderCell).join('')}</tr>`).join('\n')
  const name = escapeHtml(caption)
  // A wide table scrolls inside its frame, which takes focus so that the arrow keys reach it. The caption stays
  // outside, where it wraps to the screen.
  return `<figure><figcaption>${name}</figcaption><div class="frame" role="group" aria-label="${name}" tabindex="0">
<table class="${figures ? 'figures' : 'prose'}" aria-label="${name}"><thead><tr>${heads}</tr></thead><tbody>\n${body}\n</tbody></table></div></figure>`
}

function renderCell({ text, detail, tone }: TableCell, column: number): string {
  const content = renderText(text) + (detail ? ` <small>${escapeHtml(detail)}</small>` : '')
  return column === 0 ? `<th scope="row">${content}</th>` : `<td${tone ? ` class="${tone}"` : ''}>${content}</td>`
}

function renderText(text: Text): string {
  if (Array.isArray(text)) return text.map(renderText).join('')
  if (typeof text === 'string') return escapeHtml(text)
  if ('strong' in text) return `<strong>${escapeHtml(text.strong)}</strong>`
  if ('code' in text) return `<code>${escapeHtml(text.code)}</code>`
  return `<a href="#${anchorOf(text.section)}">${escapeHtml(text.link)}</a>`
}
