import type { Results } from '../results/index.ts'
import { compose } from './compose.ts'
import { renderHtml } from './render/html.ts'
import { renderMarkdown } from './render/markdown.ts'

export { CHART_PATH } from './render/markdown.ts'

/** The text of each of the report's files, by path, charts first. Equal results give equal bytes. */
export function drawReport(results: Results): Map<string, string> {
  const document = compose(results)
  const { text, charts } = renderMarkdown(document)
  return new Map([...charts, ['report.md', text], ['report.html', renderHtml(document)]])
}
