import type { InputError } from './input-error.ts'
import { Scale, shallow } from './keeping.ts'
import { LIMITS } from './limits.ts'
import { findOwner, isTag, type Found, type JsonObject, type Tag } from './objects.ts'
import { grouped } from './printable.ts'
import { Sampler } from './sampler.ts'
import { isIn, type Scope } from './scope.ts'
import type { KindCount, TaggedInput } from './tagged-input.ts'

/** Counts and samples objects, once the tag's field and the scope are known. */
export class Tally {
  readonly #field: string
  readonly #scope: Scope
  readonly #refuse: (problem: string) => InputError
  readonly #counts = new Map<Tag, number>()
  readonly #scale = new Scale()
  readonly #sampler = new Sampler<JsonObject>((object) => this.#scale.weigh(object))
  readonly #outside = { topLevel: 0, nested: 0 }
  #total = 0
  #nested = 0
  #untagged = 0

  /** `refuse` makes the error for a field that cannot be the tag. */
  constructor(field: string, scope: Scope, refuse: (problem: string) => InputError) {
    this.#field = field
    this.#scope = scope
    this.#refuse = refuse
  }

  /** Takes in one object. Parents come first. */
  count(found: Found): void {
    const field = this.#field
    const tag = found.fields[field]
    findOwner(found, field)
    if (!isIn(this.#scope, found)) {
      if (isTag(tag)) this.#outside[found.parent ? 'nested' : 'topLevel']++
      return
    }
    if (!isTag(tag)) {
      this.#untagged++
      return
    }
    const count = this.#counts.get(tag) ?? 0
    if (count === 0) this.#admit(tag)
    this.#counts.set(tag, count + 1)
    this.#total++
    if (found.parent) this.#nested++
    this.#sampler.offer(() => shallow(found.fields, LIMITS.keptCharacters, field))
  }

  /** What was counted. */
  result(): Omit<TaggedInput, 'source' | 'bytes' | 'detected' | 'nonObjects'> {
    const tag = this.#field
    const objects = this.#sampler.items()
    const kindsMissed = this.#counts.size - new Set(objects.map((object) => object[tag])).size
    const { runLength } = this.#sampler
    return {
      tag,
      scope: this.#scope,
      total: this.#total,
      nested: this.#nested,
      untagged: this.#untagged,
      outside: this.#outside,
      kinds: nameKinds(this.#counts),
      objects,
      sampling: objects.length < this.#total ? { kept: objects.length, runLength, kindsMissed } : undefined,
    }
  }

  #admit(tag: Tag): void {
    const exceeded =
      this.#counts.size === LIMITS.kinds
        ? `more values than the limit of ${grouped(LIMITS.kinds)} kinds`
        : String(tag).length > LIMITS.tagCharacters &&
          `a value over the limit of ${grouped(LIMITS.tagCharacters)} characters`
    if (exceeded) throw this.#refuse(`"${this.#field}" has ${exceeded}. Is it the tag?`)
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
