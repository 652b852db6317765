import { printable } from '../../input/printable.ts'

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

/** Markup characters as entities. Line breaks are kept, so this alone is only for our own source listings. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character)
}

/** Text that stays text inside an HTML element or a double-quoted attribute. */
export function escapeHtml(text: string): string {
  return escapeMarkup(printable(text))
}

/** Text that stays text in GitHub's Markdown, where addresses, emoji names and dollar signs act too. */
export function escapeMarkdown(text: string): string {
  return printable(text)
    .replace(/[\\`*_[\]|~$#]|:(?=\S)|(?<=www)\.|^[-+=]|(?<=^\d+)[.)](?= |$)/gi, '\\$&')
    .replace(/[&<>]/g, escapeMarkup)
}
