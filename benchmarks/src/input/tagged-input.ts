import type { JsonObject, Tag } from './objects.ts'
import type { Scope } from './scope.ts'

/** One kind in a user's file. */
export interface KindCount {
  /** The tag as text, unique within the file. It is the user's text: escape it before showing it. */
  name: string
  tag: Tag
  /** In the whole file, not only in the sample. */
  count: number
}

/** What was read from a user's file. */
export interface TaggedInput {
  /** The file's name without its directory, or `standard input`. */
  source: string
  /** Once unpacked. */
  bytes: number
  /** The field that holds the tags. */
  tag: string
  /** Whether that field was detected, not given. */
  detected: boolean
  /** Which objects were counted. */
  scope: Scope
  /** Objects in the scope that have a tag. */
  total: number
  /** How many of `total` stand inside another object. */
  nested: number
  /** Objects in the scope that have no tag. */
  untagged: number
  /** Objects that have a tag, but are not in the scope. */
  outside: { topLevel: number; nested: number }
  /** Lines and items of a top-level array that are a string, number, boolean or `null`. */
  nonObjects: number
  /** The commonest first. */
  kinds: KindCount[]
  /** Tagged objects in the file's order, with nested arrays and objects emptied and long strings cut. */
  objects: JsonObject[]
  /** Set when `objects` holds fewer than `total`. */
  sampling: { kept: number; runLength: number; kindsMissed: number } | undefined
}
