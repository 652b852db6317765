import { advice, candidatesIn } from './candidates.ts'
import { detectScope } from './detect-scope.ts'
import { detectTag, pickTag } from './detect-tag.ts'
import { InputError } from './input-error.ts'
import { Scale, shallow } from './keeping.ts'
import { LIMITS } from './limits.ts'
import { forEachObject, groupsOf, type Found } from './objects.ts'
import { counted, shortened } from './printable.ts'
import { isIn, parseScope, scopeAt, type Scope } from './scope.ts'
import type { TaggedInput } from './tagged-input.ts'
import { Tally } from './tally.ts'

/** What the user settled. The rest is detected. */
export interface Choices {
  /** The value of `--tag`. */
  tag?: string | undefined
  /** The value of `--objects`. */
  objects?: string | undefined
}

/** What it takes to note an object's place. */
const PLACE_BYTES = 150

/** This many objects serve to suggest other fields and places, should the chosen ones be wrong. */
const SUGGESTING = 1000

/** Counts and samples the objects of a stream of values. It holds back the first ones to decide what to count. */
export class Census {
  readonly #name: string
  readonly #tag: string | undefined
  readonly #scope: Scope | undefined
  readonly #scale = new Scale()
  #probe: Found[] = []
  #probeBytes = 0
  #tally: Tally | undefined
  #suggestions = { tags: '', places: '' }
  #nonObjects = 0

  constructor(name: string, { tag, objects }: Choices) {
    this.#name = name
    this.#tag = tag
    this.#scope = objects === undefined ? undefined : parseScope(objects)
  }

  /** Takes in one top-level value. */
  add(value: unknown): void {
    for (const item of Array.isArray(value) ? (value as unknown[]) : [value]) {
      if (typeof item !== 'object' || item === null) this.#nonObjects++
      else forEachObject(item, this.#meet)
    }
  }

  /** What was found, once the stream has ended. */
  result(): Omit<TaggedInput, 'source' | 'bytes'> {
    if (!this.#tally && this.#probe.length === 0) {
      const held = this.#nonObjects > 0 ? `, only ${counted(this.#nonObjects, 'other value')}` : ''
      throw new InputError(`${this.#name} holds no objects${held}. Expected objects such as {"type": "circle"}.`)
    }
    const counts = (this.#tally ?? this.#decide()).result()
    if (counts.total > 0) return { ...counts, detected: this.#tag === undefined, nonObjects: this.#nonObjects }

    const { tag, scope, outside } = counts
    const { tags, places } = this.#suggestions
    const elsewhere = outside.topLevel + outside.nested
    if (elsewhere === 0) throw new InputError(`${this.#name}: no object has a tag in "${tag}". ${tags}`)
    throw new InputError(
      `${this.#name}: --objects ${scope} leaves out the ${counted(elsewhere, 'object')} with a tag in "${tag}". ${places}`,
    )
  }

  readonly #meet = (found: Found): void => {
    if (this.#tally) return this.#tally.count(found)
    // Any field may turn out to be the tag, and one that is too long must still be seen to be.
    found.fields = shallow(found.fields, LIMITS.tagCharacters + 1)
    this.#probeBytes += PLACE_BYTES + this.#scale.weigh(found.fields)
    if (this.#probe.push(found) === LIMITS.probe || this.#probeBytes > LIMITS.probeBytes) this.#decide()
  }

  #decide(): Tally {
    const probe = this.#probe
    this.#probe = []
    const first = probe.slice(0, SUGGESTING)
    const { tags } = (this.#suggestions = { tags: advice(candidatesIn(first)), places: listPlaces(first) })
    const field = this.#tag ?? this.#detectTag(probe)
    const scope = this.#scope ?? detectScope(probe, field, this.#name)
    const tally = new Tally(field, scope, (problem) => new InputError(`${this.#name}: ${problem} ${tags}`))
    for (const found of probe) tally.count(found)
    return (this.#tally = tally)
  }

  #detectTag(probe: Found[]): string {
    const scope = this.#scope
    if (scope === undefined || scope === 'outermost') return detectTag(probe, this.#name)
    const chosen = probe.filter((found) => isIn(scope, found))
    if (chosen.length > 0) return pickTag(chosen, this.#name)
    throw new InputError(
      `${this.#name}: --objects ${scope} leaves none of the first ${counted(probe.length, 'object')} ` +
        `in which to find the tag. ${this.#suggestions.places}`,
    )
  }
}

function listPlaces(objects: Found[]): string {
  const commonest = groupsOf(objects, ({ path }) => path).slice(0, 6)
  return `Objects stand at: ${commonest.map(([{ path }]) => shortened(scopeAt(path), 60)).join(', ')}.`
}
