import { resized } from './room.ts'

/** The rows whose members have left while a pass or iterator was relying on the rows staying where they are. */
export class Holes {
  /** The rows, in the order in which they became holes. */
  readonly rows: number[] = []
  /** The first row that is no hole. */
  firstUsed = 0
  /** For each row, its place in `rows`, counted from 1; or 0 if it is no hole. */
  private numbers = new Int32Array(0)

  has(row: number): boolean {
    return row < this.numbers.length && this.numbers[row] !== 0
  }

  /** Whether the row is one of the first `count` holes. */
  isAmongFirst(count: number, row: number): boolean {
    return this.has(row) && this.numbers[row]! <= count
  }

  add(row: number, capacity: number): void {
    if (row >= this.numbers.length) this.numbers = resized(this.numbers, capacity)
    this.numbers[row] = this.rows.push(row)
    while (this.has(this.firstUsed)) this.firstUsed++
  }

  clear(capacity: number): void {
    for (const row of this.rows.splice(0)) this.numbers[row] = 0
    this.firstUsed = 0
    if (this.numbers.length > capacity) this.numbers = new Int32Array(0)
  }
}
