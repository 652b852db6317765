import { fail, show } from '../errors.ts'
import type { AnyFamily } from '../types/model.ts'
import { coreOf } from './core.ts'
import { lookUp } from './hierarchy.ts'

/**
 * Takes back kinds and traits that `extend` added, so that a plugin can be unloaded, or can declare them again. Their
 * values are refused from now on. Collections keep them, and they are values again once their kind is back.
 * A second time does nothing.
 *
 * @example `retract(Block, 'rule')`
 */
export function retract(family: AnyFamily, ...names: (string | number)[]): void {
  const core = coreOf(family, 'The first argument of retract')
  const leaving = new Set(names.map((name) => core.retracted.get(String(name)) ?? lookUp(core, name, 'retract')))
  for (const kind of core.named.values()) {
    const parent = kind.parents.find((each) => leaving.has(each))
    if (leaving.has(kind) && kind.id <= core.initialCount) {
      fail('BAD_DEFINITION', `retract: ${show(kind.name)} was declared with ${core.name}, not added by extend.`)
    }
    if (parent && !leaving.has(kind)) {
      fail('BAD_DEFINITION', `retract: ${show(kind.name)} is under ${show(parent.name)}, so retract it too.`)
    }
  }
  for (const kind of leaving) {
    Object.assign(kind, { isRetracted: true })
    core.retracted.set(kind.name, kind)
    core.named.delete(kind.name)
    if (kind.isTrait) continue
    core.tagged.delete(kind.tag)
    if (typeof kind.tag === 'string') core.taggedByText[kind.tag] = undefined
  }
  core.forgetMakers()
  core.changes.announce()
}
