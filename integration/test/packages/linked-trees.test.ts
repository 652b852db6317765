// Several walks edit one tree at once, nested or by turns, and each checks what it met against what is left.
import { familyOf, tree } from '@polykind/union-dispatch'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'

const grove = tree(familyOf()('Grove', ['node']), { children: ['items'], parent: 'up' })

/** A list of `length` nodes, of which some have a few of their own. Only these first nodes have an id. */
function grow({ length, choices }) {
  let count = 0
  function make(width) {
    const made = { kind: 'node', id: count++, items: [] }
    while (width--) made.items.push(Object.assign(make(widthAt(count)), { up: made }))
    return made
  }
  const widthAt = (id) => (id % 5 === 1 ? choices[id % choices.length] % 4 : 0)
  return make(length)
}

const fresh = (...items) => ({ kind: 'node', items })

const EDITS = [
  (_, cursor) => cursor.remove(),
  (node, cursor) => cursor.replace(node.items),
  (node, cursor) => cursor.replace(fresh(fresh(node))),
  (node, cursor) => cursor.replace([fresh(), node, fresh()]),
  (_, cursor) => cursor.replace(fresh(fresh())),
  (node, cursor) => cursor.replace({ ...node, id: undefined }),
  (_, cursor) => cursor.insertBefore(fresh(), fresh(fresh())),
  (_, cursor) => cursor.insertAfter(fresh()),
]

function nodesIn(root) {
  const nodes = [root]
  for (const { items } of nodes) for (const item of items) nodes.push(item)
  return nodes
}

/** One walk's part: it counts what it enters, and edits some of the first nodes, if they are still in the tree. */
function editor(root, { length, choices }, turn) {
  const met = new Map()
  const isInTree = (node) => node === root || (!!node.up && isInTree(node.up))
  const sparseness = Math.ceil(length / 100)
  function edit(node, cursor, salt) {
    if (!node.id || !isInTree(node) || (node.id % sparseness !== 0 && node.id > 30)) return
    try {
      EDITS[choices[(node.id * 3 + turn * 7 + salt) % choices.length] % (3 * EDITS.length)]?.(node, cursor)
    } catch (error) {
      // An edit may be refused only if another walk has moved the node from under this cursor.
      if (error.code !== 'BAD_EDIT' || node.up === cursor.parent) throw error
    }
  }
  return {
    met,
    enter(node, cursor) {
      met.set(node, (met.get(node) ?? 0) + 1)
      edit(node, cursor, 0)
    },
    leave: (node, cursor) => edit(node, cursor, 1),
  }
}

function expectSound(root, first, editors) {
  const left = nodesIn(root)
  const firstLeft = left.filter(({ id }) => id !== undefined)
  for (const { met } of editors) expect(firstLeft.filter((node) => met.get(node) !== 1).map(({ id }) => id)).toEqual([])
  expect(left.filter((node) => node.items.some(({ up }) => up !== node)).length).toBe(0)
  const kept = new Set(left)
  expect(kept.size).toBe(left.length)
  expect(first.filter((node) => !kept.has(node) && kept.has(node.up)).length).toBe(0)
}

const choices = fc.array(fc.nat(1000), { minLength: 5, maxLength: 60 })

describe.each([
  ['short lists', 200, fc.integer({ min: 0, max: 25 })],
  ['lists of thousands', 3, fc.integer({ min: 4200, max: 6000 })],
])('in %s, each node that is left was met once and links to its parent', (_, numRuns, length) => {
  const hold = (test) =>
    fc.assert(
      fc.asyncProperty(fc.record({ length, choices }), async (plan) => {
        const root = grow(plan)
        const first = nodesIn(root)
        const editors = [0, 1, 2].map((turn) => editor(root, plan, turn))
        expectSound(root, first, await test(root, editors, plan))
      }),
      { seed: 23, numRuns },
    )

  it('after one walk', () => hold((root, [only]) => (grove.walk(root, only), [only])))

  it('after walks that begin in the callbacks of others', () =>
    hold((root, editors, plan) => {
      const begun = []
      function begin(turn) {
        const { enter, leave } = (begun[turn] = editors[turn])
        let countdown = plan.choices[turn] % (plan.length + 1)
        grove.walk(root, {
          enter(node, cursor) {
            if (countdown-- === 0 && turn < 2) begin(turn + 1)
            enter(node, cursor)
          },
          leave,
        })
      }
      begin(0)
      return begun
    }))

  it('after asynchronous walks that take turns', () =>
    hold(async (root, editors, plan) => {
      let step = 0
      const late = (callback) => async (node, cursor) => {
        for (let waits = plan.choices[step++ % plan.choices.length] % 4; waits > 0; waits--) await undefined
        callback(node, cursor)
      }
      await Promise.all(
        editors.map(({ enter, leave }) => grove.walkAsync(root, { enter: late(enter), leave: late(leave) })),
      )
      return editors
    }))
})
