import type { Results } from '../results/index.ts'
import { compose } from './compose.ts'
import { renderHtml } from './render/html.ts'
import { renderMarkdown } from './render/markdown.ts'

export { CHART_PATH } from './render/markdown.ts'

/** The text of each of the report's files, by path, charts first. Equal results give equal bytes. */
export function drawReport(results: Results): Map<string, string> {
  const charts = new Map<string, string>()
  const pages = compose(results).flatMap((page): [string, string][] => [
    [`${page.name}.md`, renderMarkdown(page, charts)],
    [`${page.name}.html`, renderHtml(page)],
  ])
  return new Map([...charts, ...pages])
}
