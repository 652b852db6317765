import { runInThisContext } from 'node:vm'
import type { Node } from 'acorn'
import { ANY, RULES, type Part } from './rules.ts'

function has(value: unknown, part: Part): boolean {
  if (typeof part !== 'object' || part === null) return part === ANY || part === value
  const fields = Object.entries(Array.isArray(part) ? { ...part, length: part.length } : part)
  return value != null && fields.every(([field, inner]) => has(Reflect.get(Object(value), field), inner as Part))
}

/** The sum of the nodes' scores, from the rules as they are stated. */
export function expectedScore(nodes: readonly Node[]): number {
  const tests = Object.entries(RULES).flatMap(([type, rules]) =>
    rules.map(({ pattern, guard }) => {
      const holds = pattern ? (node: Node) => has(node, pattern) : runInThisContext(`(a) => ${guard}`)
      return (node: Node) => node.type === type && holds(node)
    }),
  )
  return nodes.reduce((total, node) => {
    const broken = tests.findIndex((test) => test(node))
    return broken < 0 ? total : total + node.end - node.start + broken
  }, 0)
}
