// One problem, as four readers have it. The timed programs, the report's listings and the programs behind the table
// of styles are all written from it, so what is shown is what is measured.

/** What the reader has. `nodes` are built by the program itself, and their operations keep state. */
export type StartId = 'plain' | 'classes' | 'untagged' | 'nodes'
export type WayId = 'match' | 'calls' | 'grouped' | 'packed'

export const WAY_NAMES: Record<WayId, string> = {
  match: 'a compiled match',
  calls: 'calls from your own loop',
  grouped: 'a grouped pass',
  packed: 'a live packed pass',
}

/** `byHand` is the contender that such a reader would write. Only plain data can be packed, and state needs order. */
export const STARTS: Record<StartId, { title: string; byHand: string; ways: readonly WayId[] }> = {
  plain: { title: 'Plain tagged data', byHand: 'switch', ways: ['match', 'calls', 'grouped', 'packed'] },
  classes: { title: 'Your own classes', byHand: 'methods', ways: ['calls', 'grouped'] },
  untagged: { title: 'Things with no tag', byHand: 'chain', ways: ['calls', 'grouped'] },
  nodes: { title: 'Nodes with stateful operations', byHand: 'accept', ways: ['match', 'calls'] },
}

/** The packages that take what the reader has as it stands. For nodes, that is the reader's visitor classes. */
export const TAKEN_BY: Record<StartId, readonly string[]> = {
  plain: ['union-dispatch'],
  classes: ['vtable-classes', 'type-erasure'],
  untagged: ['type-erasure'],
  nodes: ['visitor'],
}

/** Every member is source text. */
export interface Kind {
  name: string
  fields: readonly string[]
  /** What an operation gives for the data in `data`. */
  result(data: string, operation: number): string
  /** For a kind with no tag. `test` is about `a`, and `make` takes two numbers. */
  thing?: { type: string; recogniser: string; test: string; make(args: readonly string[]): string }
}

export interface Problem {
  start: StartId
  family: string
  kinds: readonly Kind[]
  operations: readonly string[]
  /** The name of a kind whose cases are left out. */
  missing?: string
}

export const upperFirst = (name: string) => name.charAt(0).toUpperCase() + name.slice(1)

function asClass(kind: Kind): Kind {
  const type = upperFirst(kind.name)
  const make = (args: readonly string[]) => `new ${type}(${args.slice(0, kind.fields.length).join(', ')})`
  return { ...kind, thing: { type, recogniser: type, test: `a instanceof ${type}`, make } }
}

function bare(name: string, type: string, make: (x: string) => string, read: (data: string) => string): Kind {
  const isClass = type === upperFirst(type)
  return {
    name,
    fields: [],
    result: (data, operation) => read(data) + (operation > 0 ? ` + ${operation}` : ''),
    thing: {
      type,
      recogniser: isClass ? type : `'${type}'`,
      test: isClass ? `a instanceof ${type}` : `typeof a === '${type}'`,
      make: ([x]) => make(x!),
    },
  }
}

// prettier-ignore
const THINGS = [
  bare('text', 'string', (x) => `String(${x})`, (a) => `${a}.length`),
  bare('date', 'Date', (x) => `new Date(${x})`, (a) => `${a}.getTime()`),
  bare('number', 'number', (x) => x, (a) => `${a} * 3`),
  bare('flag', 'boolean', (x) => `${x} < 50`, (a) => `(${a} ? 5 : 7)`),
  bare('list', 'Array', (x) => `[${x}]`, (a) => `${a}[0] * 11`),
  bare('set', 'Set', (x) => `new Set([${x}])`, (a) => `${a}.size * 13`),
  bare('pattern', 'RegExp', () => '/a/', (a) => `${a}.lastIndex + 17`),
  bare('bytes', 'Uint8Array', (x) => `Uint8Array.of(${x})`, (a) => `${a}[0] * 19`),
]

const SHAPES: Kind[] = [
  { name: 'circle', fields: ['r'], result: (a) => `Math.PI * ${a}.r ** 2` },
  { name: 'rect', fields: ['w', 'h'], result: (a) => `${a}.w * ${a}.h` },
]

/** The kind whose case is left out, to see what the compiler says. */
export const LEFT_OUT = 'rect'

/** The problem of the listings: two kinds and one operation. */
export function example(start: StartId): Problem {
  if (start === 'untagged') return { start, family: 'Cell', kinds: THINGS.slice(0, 2), operations: ['size'] }
  return { start, family: 'Shape', kinds: start === 'classes' ? SHAPES.map(asClass) : SHAPES, operations: ['area'] }
}

/** How many kinds a timed problem has. */
export const KINDS = THINGS.length

/** Each kind has fields and a factor of its own, so that a call that goes astray changes the checksum. */
export function madeUp(start: StartId, operations: readonly string[], count = KINDS): Problem {
  const kinds = Array.from({ length: count }, (_, index): Kind => ({
    name: `item${index}`,
    fields: [`x${index}`, `y${index}`],
    result: (a, operation) => `${a}.x${index} * ${index + operation + 2} + ${a}.y${index}`,
  }))
  const own = start === 'untagged' ? THINGS : start === 'classes' ? kinds.map(asClass) : kinds
  return { start, family: 'Item', kinds: own, operations }
}
