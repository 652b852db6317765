// The report before it has a format. Sections build these blocks from results; the renderers turn them into HTML
// and Markdown, and are the only place where text is escaped.

/** The report has two pages, each in both formats. */
export type PageName = 'report' | 'tables'

/** To a page, to a section of this page, or to a section of another. */
export interface Link {
  link: string
  page?: PageName
  section?: string
}

/** `code` is for our own words only: Markdown has no escapes inside it. */
export type Span = string | { strong: string } | { code: string } | Link

export type Text = Span | Span[]

/** Colours a cell. The cell's text always says the same, for readers who see no colour. */
export type Tone = 'best' | 'good' | 'even' | 'poor' | 'bad'

export interface TableCell {
  text: Text
  /** Smaller, on a line of its own. */
  detail?: string
  tone?: Tone
}

export interface Table {
  type: 'table'
  caption: string
  head: string[]
  /** The first cell of a row names it. */
  rows: TableCell[][]
  /** Whether the cells hold figures, which are centred. */
  figures?: boolean
}

export interface LineChart {
  type: 'lines'
  title: string
  xLabel: string
  yLabel: string
  logarithmic: boolean
  series: { name: string; points: [x: number, y: number][] }[]
}

/** A list for the reader to choose from. It shows the scoped blocks that have its choice under its `id`. */
export interface Control {
  id: string
  label: string
  choices: { id: string; label: string }[]
  /** By default the first. */
  initial?: string
}

export type Block =
  | Table
  | LineChart
  | { type: 'heading' | 'paragraph' | 'lead' | 'warning'; text: Text }
  | { type: 'list'; items: Text[] }
  | { type: 'commands'; lines: string[] }
  | { type: 'listings'; listings: { title: string; source: string }[] }
  /** Shown while the controls agree with `scope`. Markdown has no controls, and folds what is `secondary`. */
  | { type: 'scoped'; scope: Record<string, string>; label?: string; secondary?: boolean; blocks: Block[] }
  /** Controls with an answer for each set of choices. Only HTML can show it. */
  | { type: 'chooser'; controls: Control[]; answers: { scope: Record<string, string>; blocks: Block[] }[] }

export interface Section {
  title: string
  blocks: Block[]
}

export interface Page {
  name: PageName
  title: string
  subtitle: Text
  /** The first screen. */
  opening: Block[]
  sections: Section[]
  filters: Control[]
}

export const paragraph = (...text: Span[]): Block => ({ type: 'paragraph', text })

export const heading = (text: string): Block => ({ type: 'heading', text })

/** A table of figures, or nothing when it has no rows. */
export function figures(caption: string, head: string[], rows: TableCell[][]): Table[] {
  return rows.length > 0 ? [{ type: 'table', caption, head, rows, figures: true }] : []
}

/** A table of words, or nothing when it has no rows. A narrow screen shows each row as a list. */
export function prose(caption: string, head: string[], rows: TableCell[][]): Table[] {
  return rows.length > 0 ? [{ type: 'table', caption, head, rows }] : []
}

/** A row of plain cells. */
export const row = (...texts: Text[]): TableCell[] => texts.map((text) => ({ text }))

/** The anchor that GitHub gives a heading, so that one link serves both formats. */
export function anchorOf(title: string): string {
  return title
    .toLowerCase()
    .replace(/[^a-z0-9 -]/g, '')
    .replaceAll(' ', '-')
}

export function addressOf({ page, section }: Link, format: 'html' | 'md'): string {
  return (page ? `${page}.${format}` : '') + (section ? `#${anchorOf(section)}` : '')
}
