import { createHash } from 'node:crypto'
import {
  addressOf,
  anchorOf,
  type Block,
  type Control,
  type Page,
  type Table,
  type TableCell,
  type Text,
} from '../document.ts'
import { describeChart, drawChart } from './chart.ts'
import { escapeHtml } from './escape.ts'
import { CONTROLS_SCRIPT } from './controls-script.ts'
import { highlight } from './highlight.ts'
import { STYLE_SHEET } from './style-sheet.ts'

// The page fetches nothing, and runs no script but its own whatever a results file holds.
const POLICY = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${createHash('sha256').update(CONTROLS_SCRIPT).digest('base64')}'`

/** A page that needs no other file. */
export function renderHtml({ title, subtitle, opening, sections, filters }: Page): string {
  const links = sections.map((section) => `<a href="#${anchorOf(section.title)}">${escapeHtml(section.title)}</a>`)
  const body = sections.map(
    (section) =>
      `<section id="${anchorOf(section.title)}">\n<h2>${escapeHtml(section.title)}</h2>\n${renderBlocks(section.blocks)}\n</section>`,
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
<p class="aside">${renderText(subtitle)}</p>
</header>
<main>
<div id="opening">
${renderBlocks(opening)}
</div>
<nav aria-label="Sections">${links.join('\n')}</nav>
${filters.length > 0 ? renderForm('filters', filters) : ''}
${body.join('\n')}
</main>
<script>${CONTROLS_SCRIPT}</script>
</body>
</html>
`
}

/** Hidden until the script has run, since it does nothing without. */
function renderForm(name: string, controls: Control[]): string {
  const fields = controls.map(({ id, label, choices, initial }) => {
    const options = choices.map(
      (choice) =>
        `<option value="${escapeHtml(choice.id)}"${choice.id === initial ? ' selected' : ''}>${escapeHtml(choice.label)}</option>`,
    )
    return `<div><label for="${id}">${escapeHtml(label)}</label><select id="${id}">${options.join('')}</select></div>`
  })
  return `<form id="${name}" aria-label="${name}" hidden>\n${fields.join('\n')}\n<span role="status"></span></form>`
}

function renderScope(scope: Record<string, string>, content: string, hidden = false): string {
  const attributes = Object.entries(scope).map(([name, id]) => ` data-${name}="${escapeHtml(id)}"`)
  return `<div class="scoped"${attributes.join('')}${hidden ? ' hidden' : ''}>\n${content}</div>`
}

function renderBlocks(blocks: Block[]): string {
  return blocks.map(renderBlock).join('\n')
}

function renderBlock(block: Block): string {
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
    case 'listings': {
      const figures = block.listings.map(
        ({ title, source }) =>
          `<figure><figcaption>${escapeHtml(title)}</figcaption><pre tabindex="0"><code>${highlight(source)}</code></pre></figure>`,
      )
      return `<div class="listings">${figures.join('\n')}</div>`
    }
    case 'table':
      return renderTable(block)
    case 'lines': {
      const picture = `<div role="img" aria-label="${escapeHtml(describeChart(block))}">${drawChart(block, false)}</div>`
      return `<figure class="chart"><figcaption>${escapeHtml(block.title)}</figcaption>${picture}</figure>`
    }
    case 'scoped': {
      const label = block.label ? `<p class="engine">${escapeHtml(block.label)}</p>\n` : ''
      return renderScope(block.scope, label + renderBlocks(block.blocks))
    }
    case 'chooser': {
      const isInitial = (scope: Record<string, string>) =>
        block.controls.every(({ id, choices, initial = choices[0]?.id }) => scope[id] === initial)
      const answers = block.answers.map(({ scope, blocks }) =>
        renderScope(scope, renderBlocks(blocks), !isInitial(scope)),
      )
      return [renderForm('chooser', block.controls), ...answers].join('\n')
    }
  }
}

function renderTable({ caption, head, rows, figures }: Table): string {
  const heads = head.map((text) => `<th scope="col">${escapeHtml(text)}</th>`).join('')
  const body = rows
    .map(
      (cells) =>
        `<tr>${cells.map((cell, column) => renderCell(cell, column > 0 ? head[column] : undefined)).join('')}</tr>`,
    )
    .join('\n')
  const name = escapeHtml(caption)
  // A wide table scrolls inside its frame, which takes focus so that the arrow keys reach it. The caption stays
  // outside, where it wraps to the screen.
  return `<figure><figcaption>${name}</figcaption><div class="frame" role="group" aria-label="${name}" tabindex="0">
<table class="${figures ? 'figures' : 'prose'}" aria-label="${name}"><thead><tr>${heads}</tr></thead><tbody>\n${body}\n</tbody></table></div></figure>`
}

/** A cell carries its column's head, which a narrow screen shows beside it. The first of a row has none. */
function renderCell({ text, detail, tone }: TableCell, head: string | undefined): string {
  const content = renderText(text) + (detail ? ` <small>${escapeHtml(detail)}</small>` : '')
  if (head === undefined) return `<th scope="row">${content}</th>`
  return `<td data-head="${escapeHtml(head)}"${tone ? ` class="${tone}"` : ''}>${content}</td>`
}

function renderText(text: Text): string {
  if (Array.isArray(text)) return text.map(renderText).join('')
  if (typeof text === 'string') return escapeHtml(text)
  if ('strong' in text) return `<strong>${escapeHtml(text.strong)}</strong>`
  if ('code' in text) return `<code>${escapeHtml(text.code)}</code>`
  return `<a href="${addressOf(text, 'html')}">${escapeHtml(text.link)}</a>`
}
