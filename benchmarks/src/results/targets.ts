// The twelve targets. Each is a ratio of times within one run, or a size.
import { COMPILED, LIVE, PACKED, STRATEGIES, TWIN_OF } from '../contenders/names.ts'
import type { Results } from './format.ts'
import { Judge, target, type Target, type TargetCheck } from './judge.ts'

export { measuredText, type Target, type TargetCheck, type TargetStatus } from './judge.ts'

const BOTH_SIZES = [{ kinds: 4 }, { kinds: 16 }]
const MILLION_OF_BOTH = BOTH_SIZES.map((size) => ({ ...size, members: 1_000_000 }))

function callTargets(judge: Judge): Target[] {
  const againstTwin = (workload: string, bound: number) =>
    STRATEGIES.flatMap((id) => judge.within(workload, BOTH_SIZES, id, TWIN_OF[id]!, bound))
  const [call, pair] = judge.engine.name === 'Firefox' ? [1.7, 1.8] : [1.2, 1.5]
  return [
    target('1', 'a call', `at most ${call} times its hand-written twin`, againstTwin('call', call)),
    target('2', 'a call on two arguments', `at most ${pair} times its twin`, againstTwin('pair-call', pair)),
    target(
      '3',
      'a warm grouped pass, 16 kinds',
      'at most 1.25 times one hand-written array per kind',
      STRATEGIES.flatMap((id) => judge.within('grouped', [{ kinds: 16 }], id, 'per-kind', 1.25)),
    ),
    target(
      '4',
      'a grouped pass that gets no copy of the loop',
      'at most 1.5 times the switch',
      judge.within('grouped-uncopied', BOTH_SIZES, 'union-dispatch', 'switch', 1.5),
    ),
    target(
      '5',
      'node.accept(visitor) over a tree',
      'at most 1.5 times a hand-written accept',
      judge.within('accept-tree', BOTH_SIZES, 'visitor', 'accept', 1.5),
    ),
    target(
      '6',
      'a call on things with no tag, 9 kinds',
      'at most 2 times a typeof and instanceof chain, and less than typed-function',
      [
        ...judge.within('untagged', [{ kinds: 9 }], 'type-erasure', 'chain', 2),
        ...judge.within('untagged', [{ kinds: 9 }], 'type-erasure', 'typed-function', 1),
      ],
    ),
  ]
}

function packedTargets(judge: Judge): Target[] {
  const { browser, name } = judge.engine
  const update = browser ? 3 : 2
  const sum = name === 'Firefox' ? 0.6 : browser ? 0.2 : 0.125
  // A browser cannot count its heap.
  const memory = (browser ? [] : [LIVE, PACKED]).map((id) =>
    judge.check('memory', id, judge.quantity('packed-memory', id), 40, 'bytes per member'),
  )
  return [
    target(
      '7',
      'a live packed update through a helper, a million members',
      `at most ${update} times hand-written loops over the columns, in 40 bytes a member of three numbers`,
      [...judge.within('packed-update', MILLION_OF_BOTH, LIVE, 'typed-arrays', update), ...memory],
    ),
    target(
      '8',
      'a packed sum, a million members, live or not',
      `at most ${sum} times the switch`,
      [LIVE, PACKED].flatMap((id) => judge.within('packed-sum', MILLION_OF_BOTH, id, 'switch', sum)),
    ),
  ]
}

function matchAndTreeTargets(judge: Judge): Target[] {
  const matching = (id: string, other: string, bound: number) => [
    ...judge.within('reducer', BOTH_SIZES, id, other, bound),
    ...judge.within('state-machine', BOTH_SIZES, id, other, bound),
    ...judge.within('estree-lint-match', 'real data', id, other, bound),
  ]
  return [
    target(
      '9',
      'compiled match, on one value, on two, and with patterns',
      'at most 1.25 times the hand-written switch or ifs',
      matching(COMPILED, 'switch', 1.25),
    ),
    target('10', 'match, not compiled', 'at most 0.5 times ts-pattern', matching('union-dispatch', 'ts-pattern', 0.5)),
    target(
      '11',
      'a tree walk with a table of children',
      'no slower than estree-walker',
      judge.within('tree-walk-table', 'real data', 'union-dispatch', 'estree-walker', 1),
    ),
  ]
}

function sizeTarget(judge: Judge): Target {
  const size = (program: string, id: string, minified: number, gzipped: number): TargetCheck[] => {
    const bundle = judge.results.bundles.find((each) => each.program === program && each.contender === id)
    return [
      judge.check(program, id, bundle?.minifiedBytes, minified * 1000, 'bytes minified'),
      judge.check(program, id, bundle?.gzippedBytes, gzipped * 1000, 'bytes gzipped'),
    ]
  }
  return target(
    '12',
    'size, minified and gzipped',
    'an operation at most 30 kB and 10; with a collection 100 and 15; match with when 7 and 3',
    [
      ...STRATEGIES.flatMap((id) => [...size('operation', id, 30, 10), ...size('collection', id, 100, 15)]),
      ...size('match', 'union-dispatch', 7, 3),
    ],
  )
}

/** Judges the targets on one engine: by default the first. Sizes depend on no engine, and are listed under the first. */
export function evaluateTargets(results: Results, engine = results.engines[0]!.id): Target[] {
  const judge = new Judge(
    results,
    results.engines.find(({ id }) => id === engine)!,
  )
  const sizes = judge.engine === results.engines[0] ? [sizeTarget(judge)] : []
  return [...callTargets(judge), ...packedTargets(judge), ...matchAndTreeTargets(judge), ...sizes]
}
