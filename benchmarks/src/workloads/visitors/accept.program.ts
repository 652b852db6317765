import type { Value } from '../../contenders/subject.ts'
import type { Trial } from '../../worker/protocol.ts'
import { draw } from '../synthetic/draws.ts'
import type { Setting } from '../workload.ts'

/** One contender's nodes and visitors. */
export interface Visiting {
  /** For each kind, a function that makes a node. The first half of the kinds are leaves. */
  makers: readonly ((x: number, y: number, left?: Value, right?: Value) => Value)[]
  /** For each class of visitor, a function that gives each root a new instance, and adds up their totals. */
  passes: readonly ((roots: Value[]) => number)[]
}

/** The nodes as bare numbers. The first `branches` of them have children: node `i` has `2i + 1` and `2i + 2`. */
export function drawNodes(setting: Setting, branches: number) {
  const { kind, x, y } = draw(setting)
  const leafKinds = setting.kinds >> 1
  const branchKinds = setting.kinds - leafKinds
  return { x, y, kind: kind.map((each, i) => (i < branches ? leafKinds + (each % branchKinds) : each % leafKinds)) }
}

/** A balanced tree, made from the leaves up as a parser would, and any nodes that it has no place for. */
function rootsOf(setting: Setting, branches: number, { makers }: Visiting): Value[] {
  const { kind, x, y } = drawNodes(setting, branches)
  const nodeAt = (i: number): Value =>
    i < branches
      ? makers[kind[i]!]!(x[i]!, y[i]!, nodeAt(2 * i + 1), nodeAt(2 * i + 2))
      : makers[kind[i]!]!(x[i]!, y[i]!)
  const roots = [nodeAt(0)]
  for (let i = 2 * branches + 1; i < kind.length; i++) roots.push(nodeAt(i))
  return roots
}

/** The untimed visitors go over a tenth as many nodes. */
export function visit({ setting, branches }: { setting: Setting; branches: number }, code: Visiting): Trial<number> {
  const roots = rootsOf(setting, branches, code)
  const few = rootsOf({ ...setting, members: Math.ceil(setting.members / 10) }, Math.floor(branches / 10), code)
  const timed = code.passes[0]!
  return { pass: () => timed(roots), others: code.passes.map((pass) => () => pass(few)) }
}
