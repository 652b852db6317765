import { atMost, target, type Judge, type Target } from '../../results/judge.ts'

/** `tree` is written once for all four packages, and a parser's nodes are the values of this one. */
export const TREE = 'union-dispatch'

/** The lengths of the lists from which half is removed. */
export const SIBLINGS = [100_000, 1_000_000] as const

function speedTargets(judge: Judge): Target[] {
  const against = (id: string, work: string, peer: string, bound: number) =>
    target(id, work, `at least ${bound} times as fast as ${peer}`, [
      judge.asFast(work, judge.realCell(id), TREE, peer, bound),
    ])
  const [shorter, longer] = SIBLINGS.map((members) => judge.realCell('tree-removal', { members }))
  const growth = judge.ratioAcross([longer, TREE], [shorter, TREE])
  return [
    against('tree-walk', 'tree walk', 'estree-walker', 1.25),
    against('tree-walk-table', 'tree walk with a table of children', 'estree-walker', 2),
    against('tree-transform', 'tree transform', 'zimmerframe', 1.5),
    against('tree-markdown', 'Markdown walk', 'unist-util-visit', 3),
    // Were it to grow with the square, a sibling among ten times as many would take ten times as long.
    target('tree-removal', 'removing half of a list', 'time grows in proportion to the list, not with its square', [
      judge.check('1,000,000 siblings', TREE, growth, atMost(2, '× the time for each of 100,000')),
    ]),
  ]
}

function sizeTarget(judge: Judge): Target {
  const [withTree, without] = ['tree', 'tree-absent'].map((program) => judge.bundle(program, TREE)?.gzippedBytes)
  return target('tree-size', 'size of tree', 'tree adds at most 2.5 kB gzipped', [
    judge.check('tree', TREE, withTree && without && withTree - without, atMost(2500, 'bytes gzipped')),
  ])
}

export function treeTargets(judge: Judge): Target[] {
  const isHeld = judge.isMain || judge.engine.name === 'Chromium'
  return [...(isHeld ? speedTargets(judge) : []), ...(judge.isFirst ? [sizeTarget(judge)] : [])]
}
