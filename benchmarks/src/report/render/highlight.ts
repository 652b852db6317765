import { tokenizer, tokTypes, type Token } from 'acorn'
import { escapeMarkup } from './escape.ts'

// A JavaScript tokenizer takes these for names.
const TYPESCRIPT_WORDS = new Set(['abstract', 'from', 'interface', 'of', 'readonly', 'type'])

/** TypeScript source as HTML, with its keywords, literals and comments in spans. */
export function highlight(source: string): string {
  let html = ''
  let done = 0
  const mark = (start: number, end: number, style: string) => {
    html += `${escapeMarkup(source.slice(done, start))}<span class="${style}">${escapeMarkup(source.slice(start, end))}</span>`
    done = end
  }
  const onComment = (_block: boolean, _text: string, start: number, end: number) => mark(start, end, 'comment')
  for (const token of tokenizer(source, { ecmaVersion: 'latest', sourceType: 'module', onComment })) {
    const style = styleOf(token, source)
    if (style) mark(token.start, token.end, style)
  }
  return html + escapeMarkup(source.slice(done))
}

function styleOf({ type, start, end }: Token, source: string): string | undefined {
  if (type === tokTypes.string || type === tokTypes.num) return 'literal'
  const isWord = type.keyword !== undefined || TYPESCRIPT_WORDS.has(source.slice(start, end))
  return isWord && source[start - 1] !== '.' && source[end] !== ':' ? 'keyword' : undefined
}
