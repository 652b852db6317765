// Results with chosen times, for tests that must know the right answer. The fixture beside this file is a real run.

export const PACKAGES = ['union-dispatch', 'vtable-classes', 'type-erasure', 'visitor']
const BY_HAND = ['switch', 'int-switch', 'table', 'per-kind', 'typed-arrays', 'methods', 'chain', 'accept']

/** A cell from each contender's list of samples, or from a time that three rounds agree on. */
export function cell(workload, times, where = {}) {
  const measurements = Object.entries(times).map(([contender, time]) => ({
    contender,
    samples: Array.isArray(time) ? time : [time, time, time],
  }))
  const sort = where.order === 'natural' ? {} : { order: 'shuffled', numbers: 'fractional', variant: '2-fields' }
  return { engine: 'node-20', workload, kinds: 16, members: 100_000, ...sort, measurements, ...where }
}

/** Times for the four packages in the order of PACKAGES, and for the switch if given. */
export function times(packages, hand) {
  return { ...Object.fromEntries(PACKAGES.map((id, index) => [id, packages[index]])), ...(hand && { switch: hand }) }
}

export function madeUp(cells, overrides = {}) {
  const sections = [{ section: 'families', path: 'specialised', passed: 3, total: 3 }]
  return {
    formatVersion: 3,
    statistic: 'mean',
    createdAt: '2026-01-02T03:04:05.000Z',
    commit: null,
    mode: 'default',
    seconds: 1,
    machine: { cpu: 'Test CPU', cores: 2, memoryBytes: 2 ** 30, platform: 'linux', arch: 'x64' },
    engines: [{ id: 'node-20', name: 'node', version: '20.0.0' }],
    contenders: [
      ...PACKAGES.map((id) => ({ id, label: id, role: 'strategy', strategy: id, twin: 'switch', version: '1.2.3' })),
      { id: 'union-dispatch/packed', label: 'union-dispatch, packed', role: 'packed', strategy: 'union-dispatch' },
      { id: 'union-dispatch/compiled', label: 'compiled', role: 'compiled', strategy: 'union-dispatch' },
      ...BY_HAND.map((id) => ({ id, label: id, role: 'hand-written' })),
      { id: 'peer', label: 'a peer', role: 'peer' },
    ],
    workloads: [...new Set(cells.map(({ workload }) => workload))].map((id) => ({
      id,
      title: `Title of ${id}`,
      description: `About ${id}.`,
      group: 'synthetic',
      unit: 'call',
      ...(cells.some(
        (each) => each.workload === id && each.measurements.some(({ contender }) => contender === 'switch'),
      ) && {
        baseline: 'switch',
      }),
    })),
    conformance: PACKAGES.map((strategy) => ({ strategy, passed: true, sections, failures: [] })),
    cells,
    memory: [],
    quantities: [],
    bundles: [],
    typeChecks: [],
    notes: [],
    ...overrides,
  }
}

/** For each workload, each contender's warm pass and its first. */
// prettier-ignore
const readerTimes = (erasure) => ({
  'plain-match': { 'union-dispatch/compiled': [20, 60], switch: [20, 60] },
  'plain-calls': times([[20.5, 80], [24, 700], [erasure, 400], [30, 700]], [20, 60]),
  'plain-grouped': { ...times([[6, 600], [6, 1200], [6, 900], [6, 1200]], [20, 60]), 'per-kind': [6, 200] },
  'plain-packed': { 'union-dispatch/packed': [2, 800], 'typed-arrays': [1, 300], switch: [20, 60] },
  'classes-calls': { ...times([[25, 400], [26, 90], [45, 110], [40, 600]]), methods: [25, 60] },
  'classes-grouped': { ...times([[7, 1000], [6, 600], [7, 900], [7, 1200]]), methods: [25, 60] },
  'untagged-calls': { ...times([[29, 400], [35, 600], [30, 110], [40, 600]]), chain: [20, 60] },
  'untagged-grouped': { ...times([[7, 1000], [7, 1200], [7, 900], [7, 1200]]), chain: [20, 60] },
  'nodes-match': { 'union-dispatch/compiled': [20, 200], accept: [40, 400] },
  'nodes-calls': { ...times([[21, 220], [30, 600], [20, 500], [40, 600]]), accept: [40, 400] },
})

/** The cells of a default run, with times of the size that real runs give. `sampled` turns a time into samples. */
export function standardCells({ engine = 'node-20', erasure = 13, sampled = (time) => time } = {}) {
  return Object.entries(readerTimes(erasure)).flatMap(([workload, timed]) =>
    [1000, 100_000].flatMap((members) => {
      const at = (id, pick) => {
        const entries = Object.entries(timed).map(([contender, both]) => [contender, sampled(pick(both))])
        return cell(id, Object.fromEntries(entries), { engine, members, kinds: 8 })
      }
      const cold = members === 1000 ? 10 : 1
      return [at(workload, ([warm]) => warm), at(`${workload}-first`, ([, first]) => cold * first)]
    }),
  )
}

export const ENGINES = [
  { id: 'node-20', name: 'node', version: '20.0.0' },
  { id: 'chromium-1', name: 'chromium', version: '1.0', browser: true },
  { id: 'firefox-1', name: 'firefox', version: '1.0', browser: true },
]

export function userData(overrides = {}) {
  const kinds = [
    { name: 'a', count: 600 },
    { name: 'b', count: 400 },
  ]
  return {
    source: 'file',
    name: 'events.jsonl',
    tag: 'type',
    total: 1000,
    sampled: 1000,
    untagged: 0,
    kinds,
    ...overrides,
  }
}

export const HOSTILE = [
  '</script><script>window.hacked = 1</script>',
  '<img src=x onerror="window.hacked = 1">',
  'a|b',
  'a\\|b',
  '**bold** _it_ `code` ~~gone~~ $x$ &amp;',
  '[link](x) ![image](x) www.example.com',
  '# heading',
  '1. item',
  '__proto__',
]

/** Results in which every text that a user can supply tries to be markup. */
export function hostileResults() {
  const kinds = [...HOSTILE, 'line\nbreak \u001b[31m \u202e'].map((name) => ({ name, count: 100 }))
  const cells = ['user-pass', 'user-build'].flatMap((workload) =>
    [4, 16].map((count) => cell(workload, times([10, 20, 30, 40], 20), { kinds: count })),
  )
  const results = madeUp(cells, { userData: userData({ name: HOSTILE[0], tag: HOSTILE[1], kinds }), notes: HOSTILE })
  Object.assign(results.workloads[0], { title: HOSTILE[1], unit: HOSTILE[0], description: HOSTILE[6] })
  results.contenders.find(({ id }) => id === 'switch').label = HOSTILE[1]
  return results
}
