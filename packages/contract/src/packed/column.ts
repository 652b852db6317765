import { resized } from './room.ts'

/** An empty array that V8 already takes to hold anything, so that all such arrays look alike to the code that reads them. */
function anyArray(): unknown[] {
  const array: unknown[] = [undefined]
  delete array[0]
  array.length = 0
  return array
}

/** One field of every member of a kind. */
export class Column {
  readonly name: string
  /** The entries while every member has a number here. */
  numbers: Float64Array | undefined
  /** The entries otherwise. A member that lacks the field has a hole. */
  others: unknown[] = anyArray()
  /** A row that held no number when `narrow` last looked. */
  private obstacle = 0

  constructor(name: string, numbers: Float64Array | undefined) {
    this.name = name
    this.numbers = numbers
  }

  has(row: number): boolean {
    return this.numbers !== undefined || row in this.others
  }

  read(row: number): unknown {
    return this.numbers !== undefined ? this.numbers[row] : this.others[row]
  }

  move(from: number, to: number): void {
    const { numbers, others } = this
    if (numbers !== undefined) numbers[to] = numbers[from]!
    else if (from in others) others[to] = others[from]
    else delete others[to]
  }

  /** Forgets the entries from `length` on. */
  truncate(length: number): void {
    if (this.others.length > length) this.others.length = length
  }

  resize(capacity: number): void {
    this.numbers &&= resized(this.numbers, capacity)
  }

  /** Makes it able to hold anything. */
  widen(length: number): void {
    for (let row = 0; row < length; row++) this.others.push(this.numbers![row])
    this.numbers = undefined
  }

  /** Undoes `widen` if every member has a number again, and says whether it did. */
  narrow(length: number, capacity: number): boolean {
    const { others } = this
    if (length === 0 || (this.obstacle < length && typeof others[this.obstacle] !== 'number')) return false
    for (this.obstacle = 0; this.obstacle < length; this.obstacle++) {
      if (typeof others[this.obstacle] !== 'number') return false
    }
    this.numbers = new Float64Array(capacity)
    this.numbers.set(others as number[])
    this.others = anyArray()
    return true
  }
}
