import { packageDirectory, versionAt } from '../locations.ts'
import type { Contender } from '../results/format.ts'
import type { Style } from './style.ts'

/** A contender, with what it takes to run its programs. */
export interface Entrant extends Contender {
  /** The URL of its code, if it is a library. */
  module?: string
  /** How it spells a model. A contender that only runs programs written for it has none. */
  style?: Style
  /** What it keeps members in for a pass, if not one array. */
  holds?: 'collection' | 'packed' | 'live' | 'by-kind'
  /** What its module exports, where that may be less than today's packages do. */
  exports?: readonly string[]
  /** It calls `Function` or `eval`, which every other contender is forbidden. */
  generatesCode?: boolean
  /**
   * With this many cases it is so slow that it is timed on fewer members. No sooner, since a processor learns a small
   * input by heart, which matters to a fast contender.
   */
  slowFrom?: number
}

/** Another library. `entry` is what its users import. */
export function peer(id: string, name = id, entry = name): Entrant & { module: string } {
  const version = versionAt(packageDirectory(name))
  return { id, label: name, role: 'peer', package: name, version, module: import.meta.resolve(entry) }
}

export function handWritten(id: string, label: string, style?: Style): Entrant {
  return { id, label, role: 'hand-written', style }
}

export function styleOf({ id, style }: Entrant): Style {
  if (!style) throw new Error(`${id} has no style, so no code can be written for it from a model.`)
  return style
}

/** The part of an entrant that goes into the results. */
export function describe({ id, label, role, strategy, twin, package: name, version }: Entrant): Contender {
  return { id, label, role, strategy, twin, package: name, version }
}
