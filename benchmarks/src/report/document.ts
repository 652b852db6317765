// The report before it has a format. Sections build these blocks from results; the renderers turn them into HTML
// and Markdown, and are the only place where text is escaped.

/** `code` is for our own words only: Markdown has no escapes inside it. */
export type Span = string | { strong: string } | { code: string } | { link: string; section: string }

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

/** Lines, or bars when all the points have one x. */
export interface Chart {
  type: 'chart'
  title: string
  xLabel: string
  yLabel: string
  logarithmic: boolean
  series: { name: string; points: [x: number, y: number][] }[]
}

export interface Answer {
  situation: string
  pick: string
  reason: string
}

export interface Listing {
  title: string
  source: string
}

/** The part of the report that the reader's filters show or hide. */
export interface Scope {
  engine?: string
  workload?: string
}

export type Block =
  | Table
  | Chart
  | { type: 'heading' | 'paragraph' | 'lead' | 'warning'; text: Text }
  | { type: 'list'; items: Text[] }
  | { type: 'commands'; lines: string[] }
  | { type: 'answers'; answers: Answer[] }
  | { type: 'listings'; listings: Listing[] }
  | { type: 'folded'; summary: string; blocks: Block[] }
  | { type: 'scoped'; scope: Scope; blocks: Block[] }

export interface Section {
  title: string
  blocks: Block[]
}

export interface Choice {
  id: string
  label: string
}

export interface Document {
  title: string
  subtitle: string
  /** The first screen. */
  opening: Block[]
  sections: Section[]
  engines: Choice[]
  workloads: Choice[]
}

export const paragraph = (...text: Span[]): Block => ({ type: 'paragraph', text })

export const heading = (text: string): Block => ({ type: 'heading', text })

/** A row of plain cells. */
export const row = (...texts: Text[]): TableCell[] => texts.map((text) => ({ text }))

/** The anchor that GitHub gives a heading, so that one link serves both formats. */
export function anchorOf(title: string): string {
  return title
    .toLowerCase()
    .replace(/[^a-z0-9 -]/g, '')
    .replaceAll(' ', '-')
}
