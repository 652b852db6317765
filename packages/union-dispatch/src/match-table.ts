// How `match` finds a case in a table, for one value and for several.
import { fail, isObject, namesIn, reject, show, suggest, type Fields } from '@polykind/contract/kit'

type Handler = (...values: unknown[]) => unknown

/** A case that applies. Its signature has, for each value, that value's tag or `_`. */
interface Candidate {
  signature: string[]
  handler: unknown
}

const isTag = (x: unknown) => typeof x === 'string' || typeof x === 'number' || typeof x === 'boolean'
const showSignature = (names: string[]) => `(${names.join(', ')})`

/** Runs the case for a value, or for an array of two to four that has no tag of its own, if the table nests. */
export function runTable(value: unknown, field: string, table: unknown): unknown {
  if (!isObject(table)) reject('The cases of match', 'an object', table)
  const tag = isObject(value) ? value[field] : value
  const isSeveral = !isTag(tag) && Array.isArray(value) && Object.values(table).some(isObject)
  if (isSeveral) return runSeveral(value, field, table)
  const name = nameOf(value, field, tag)
  const key = keyFor(table, name) ?? (Object.hasOwn(table, '_') ? '_' : refuseGap(name, namesWritten(table)))
  return asHandler(table[key], name)(value)
}

function runSeveral(values: unknown[], field: string, table: Fields): unknown {
  if (values.length < 2 || values.length > 4) {
    fail('UNKNOWN_KIND', `match: expected two to four values, found an array of ${values.length}.`)
  }
  const names: string[] = []
  for (const value of values) names.push(nameOf(value, field, isObject(value) ? value[field] : value))

  // Names are tried before `_`, so only the first case that applies can be the most specific in every position.
  const found: Candidate[] = []
  collect(table, names, [], found)
  const best = found[0] ?? refuseGap(names)
  const rival = found.find(({ signature }) => signature.some((key, at) => key !== '_' && best.signature[at] === '_'))
  if (rival) refuseAmbiguity(names, best, rival)
  return asHandler(best.handler, names)(...values)
}

/** Adds to `found` the cases that apply under `entry`, which is what the table has at `signature`. */
function collect(entry: unknown, names: string[], signature: string[], found: Candidate[]): void {
  const name = names[signature.length]
  if (name === undefined) return void found.push({ signature, handler: entry })
  if (!isObject(entry)) reject(`The cases of match under ${showSignature(signature)}`, 'an object', entry)
  const key = keyFor(entry, name)
  if (key !== undefined) collect(entry[key], names, [...signature, name], found)
  if (Object.hasOwn(entry, '_')) collect(entry._, names, [...signature, '_'], found)
}

/**
 * The name of the case for a value with this tag.
 * It is exported for the code that @polykind/compiler writes, not for programs.
 */
export function nameOf(value: unknown, field: string, tag: unknown): string {
  if (isTag(tag) || value == null) return String(tag)
  const found = isObject(value) ? `an object whose ${show(field)} is ${show(tag)}` : show(value)
  return fail('UNKNOWN_KIND', `match: expected a string, number or boolean as the tag, found ${found}.`)
}

/** The key that is this name, or that lists it. */
function keyFor(table: Fields, name: string): string | undefined {
  let found = name !== '_' && Object.hasOwn(table, name) && !namesIn(name) ? name : undefined
  for (const key of Object.keys(table)) {
    if (!namesIn(key)?.includes(name)) continue
    if (found !== undefined) fail('DUPLICATE_CASE', `match has two cases for ${show(name)}.`)
    found = key
  }
  return found
}

function asHandler(entry: unknown, names: string | string[]): Handler {
  if (typeof entry === 'function') return entry as Handler
  return reject(`The case for ${Array.isArray(names) ? showSignature(names) : show(names)}`, 'a function', entry)
}

const namesWritten = (table: Fields) => Object.keys(table).flatMap((key) => namesIn(key) ?? key)

/**
 * Throws for a tag, or a list of them, that has no case.
 * It is exported for the code that @polykind/compiler writes, not for programs.
 */
export function refuseGap(tag: unknown, written: readonly string[] = []): never {
  if (Array.isArray(tag)) fail('MISSING_CASE', `match has no case for ${showSignature(tag.map(String))}.`)
  const name = String(tag)
  return fail('MISSING_CASE', `match has no case for ${show(name)}.${suggest(name, written)}`)
}

function refuseAmbiguity(names: string[], { signature: one }: Candidate, { signature: other }: Candidate): never {
  const settling = showSignature(one.map((key, at) => (key === '_' ? other[at]! : key)))
  const reason = `${showSignature(one)} and ${showSignature(other)} both apply`
  return fail('AMBIGUOUS_CASE', `match${showSignature(names)} is ambiguous: ${reason}. Add a case for ${settling}.`)
}
