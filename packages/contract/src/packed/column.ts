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

  /** Moves the last row's entry to another row, or drops it if that is the last. */
  takeLast(last: number, to: number): void {
    const { numbers, others } = this
    if (numbers !== undefined) return void (numbers[to] = numbers[last]!)
    if (last in others) others[to] = others[last]
    else delete others[to]
    // The length stays. To shorten a sparse array, an engine looks at every entry.
    delete others[last]
  }

  resize(capacity: number): void {
    this.numbers &&= resized(this.numbers, capacity)
    if (this.others.length > capacity) this.others.length = capacity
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
    others.length = length
    this.numbers.set(others as number[])
    this.others = anyArray()
    return true
  }
}
