import { styleText } from 'node:util'

/** Colours text for a terminal. A pipe, `NO_COLOR` and a dumb terminal get it plain. */
export function paint(colour: 'green' | 'red' | 'yellow' | 'bold', text: string): string {
  const { stdout } = process
  return stdout.isTTY && stdout.hasColors() ? styleText(colour, text) : text
}

/** Lines of columns: the first to the left, the rest to the right. */
export function table(rows: readonly (readonly string[])[]): string[] {
  const width = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0))
  return rows.map((row) =>
    row
      .map((text, column) => (column === 0 ? text.padEnd(width(0)) : text.padStart(width(column))))
      .filter((text) => text !== '')
      .join('  ')
      .trimEnd(),
  )
}

/** Three significant digits, or a whole number when it has more. */
export function figure(value: number): string {
  return value >= 1000 ? Math.round(value).toLocaleString('en-US') : String(Number(value.toPrecision(3)))
}
