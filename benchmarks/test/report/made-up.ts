// Results with chosen times, for tests that must know the right answer. The fixture beside this file is a real run.

export const PACKAGES = ['union-dispatch', 'vtable-classes', 'type-erasure', 'visitor']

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
      ...['switch', 'int-switch', 'table', 'per-kind'].map((id) => ({ id, label: id, role: 'hand-written' })),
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

const all = (time) => [time, time, time, time]

/** The cells of a default run, with times of the size that real runs give. `sampled` turns a time into samples. */
export function standardCells({ engine = 'node-20', erasure = 13, sampled = (time) => time } = {}) {
  const at = (workload, timed, where) => {
    const entries = Object.entries(timed).map(([id, time]) => [id, sampled(time)])
    return cell(workload, Object.fromEntries(entries), { engine, ...where })
  }
  const rivals = { switch: 20, 'int-switch': 15, table: 26 }
  const calls = { ...times([20.5, 24, erasure, 30]), ...rivals }
  const sizes = [
    { members: 1000, grouped: 2.8, cold: 10 },
    { members: 100_000, grouped: 2.5, cold: 1 },
    { members: 1_000_000, grouped: 15, cold: 1 },
  ]
  const trees = { order: 'natural', kinds: 56, members: 50_000 }
  return [
    ...sizes.flatMap(({ members, grouped, cold }) => [
      at('call', calls, { members }),
      at(
        'grouped',
        { ...times(all(grouped)), ...rivals, 'union-dispatch/packed': 2, 'per-kind': 0.9 * grouped },
        { members },
      ),
      at('convert', { ...times([30, 150, 100, 150].map((time) => cold * time)), 'int-switch': 80 * cold }, { members }),
      at(
        'first-grouping',
        { ...times(all(200 * cold)), 'union-dispatch/packed': 250 * cold, 'per-kind': 40 * cold },
        { members },
      ),
    ]),
    at('pass', calls),
    at('collect', times(all(100))),
    at('make', times([25, 30, 40, 30], 20)),
    at('pair-call', times([36, 55, 34, 66], 28), { kinds: 4 }),
    at('estree-recursive', times([18, 30, 16, 30], 17), trees),
    at('estree-convert', times([100, 400, 300, 400]), trees),
  ]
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
