import { detectTag, suggestTags } from './detect-tag.ts'
import { InputError } from './input-error.ts'
import { LIMITS } from './limits.ts'
import { forEachObject, isTag, shallow, type JsonObject, type Tag } from './objects.ts'
import { counted, grouped } from './printable.ts'
import { RUN_LENGTH, Sampler } from './sampler.ts'
import type { KindCount, TaggedInput } from './tagged-input.ts'

/** Counts and samples the objects of a stream of values. It holds back the first ones to find the tag's field. */
export class Census {
  readonly #name: string
  readonly #given: string | undefined
  #field: string | undefined
  readonly #probe: JsonObject[] = []
  readonly #counts = new Map<Tag, number>()
  readonly #sampler = new Sampler<JsonObject>()
  #total = 0
  #untagged = 0
  #nonObjects = 0

  constructor(name: string, tagField: string | undefined) {
    this.#name = name
    this.#given = this.#field = tagField
  }

  /** Takes in one top-level value. */
  add(value: unknown): void {
    for (const item of Array.isArray(value) ? value : [value]) {
      if (typeof item !== 'object' || item === null) this.#nonObjects++
      else forEachObject(item, this.#meet)
    }
  }

  /** What was found, once the stream has ended. */
  result(): Omit<TaggedInput, 'source' | 'bytes'> {
    if (this.#probe.length === 0) {
      const held = this.#nonObjects > 0 ? `, only ${counted(this.#nonObjects, 'other value')}` : ''
      throw new InputError(`${this.#name} holds no objects${held}. Expected objects such as {"type": "circle"}.`)
    }
    const tag = this.#field ?? this.#detect()
    if (this.#total === 0)
      throw new InputError(`${this.#name}: no object has a tag in "${tag}". ${suggestTags(this.#probe)}`)
    const objects = this.#sampler.items()
    const kindsMissed = this.#counts.size - new Set(objects.map((object) => object[tag])).size
    return {
      tag,
      detected: this.#given === undefined,
      total: this.#total,
      untagged: this.#untagged,
      nonObjects: this.#nonObjects,
      kinds: nameKinds(this.#counts),
      objects,
      sampling: objects.length < this.#total ? { kept: objects.length, runLength: RUN_LENGTH, kindsMissed } : undefined,
    }
  }

  readonly #meet = (object: JsonObject): void => {
    if (this.#field === undefined) {
      if (this.#probe.push(object) === LIMITS.probe) this.#detect()
      return
    }
    // A few serve to suggest other fields, should the given one be wrong.
    if (this.#probe.length < 1000) this.#probe.push(object)
    this.#count(object, this.#field)
  }

  #detect(): string {
    const field = (this.#field = detectTag(this.#probe, this.#name))
    for (const object of this.#probe) this.#count(object, field)
    this.#probe.splice(1000)
    return field
  }

  #count(object: JsonObject, field: string): void {
    const tag = object[field]
    if (!isTag(tag)) {
      this.#untagged++
      return
    }
    const count = this.#counts.get(tag) ?? 0
    if (count === 0) this.#admit(tag, field)
    this.#counts.set(tag, count + 1)
    this.#total++
    this.#sampler.offer(() => shallow(object, field))
  }

  #admit(tag: Tag, field: string): void {
    const exceeded =
      this.#counts.size === LIMITS.kinds
        ? `more values than the limit of ${grouped(LIMITS.kinds)} kinds`
        : String(tag).length > LIMITS.tagCharacters &&
          `a value over the limit of ${grouped(LIMITS.tagCharacters)} characters`
    if (exceeded)
      throw new InputError(`${this.#name}: "${field}" has ${exceeded}. Is it the tag? ${suggestTags(this.#probe)}`)
  }
}

/** `1` and `"1"` are two kinds, so the string is quoted when both are there. */
function nameKinds(counts: Map<Tag, number>): KindCount[] {
  const taken = new Set([...counts.keys()].map(String))
  const bare = new Set([...counts.keys()].filter((tag) => typeof tag !== 'string').map(String))
  const kinds = [...counts].map(([tag, count]) => {
    let name = String(tag)
    if (typeof tag === 'string' && bare.has(tag)) {
      while (taken.has(name)) name = `"${name}"`
      taken.add(name)
    }
    return { name, tag, count }
  })
  return kinds.sort((left, right) => right.count - left.count)
}
