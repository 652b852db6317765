// Results with chosen times, for tests that must know the right answer. The fixture beside this file is a real run.

export const PACKAGES = ['union-dispatch', 'vtable-classes', 'type-erasure', 'visitor']

/** A cell from each contender's time, or its list of samples. */
export function cell(workload, times, where = {}) {
  const measurements = Object.entries(times).map(([contender, time]) => ({ contender, samples: [time].flat() }))
  return { engine: 'node-20', workload, kinds: 16, members: 100_000, order: 'shuffled', measurements, ...where }
}

/** Times for the four packages in the order of PACKAGES, and for the switch if given. */
export function times(packages, hand) {
  return { ...Object.fromEntries(PACKAGES.map((id, index) => [id, packages[index]])), ...(hand && { switch: hand }) }
}

export function madeUp(cells, overrides = {}) {
  const sections = [{ section: 'families', path: 'specialised', passed: 3, total: 3 }]
  return {
    formatVersion: 1,
    createdAt: '2026-01-02T03:04:05.000Z',
    commit: null,
    mode: 'default',
    seconds: 1,
    machine: { cpu: 'Test CPU', cores: 2, memoryBytes: 2 ** 30, platform: 'linux', arch: 'x64' },
    engines: [{ id: 'node-20', name: 'node', version: '20.0.0' }],
    contenders: [
      ...PACKAGES.map((id) => ({ id, label: id, role: 'strategy', strategy: id, twin: 'switch', version: '1.2.3' })),
      { id: 'switch', label: 'switch', role: 'hand-written' },
    ],
    workloads: [...new Set(cells.map(({ workload }) => workload))].map((id) => ({
      id,
      title: `Title of ${id}`,
      description: `About ${id}.`,
      group: 'synthetic',
      unit: 'call',
      ...(cells.some((each) => each.workload === id && each.measurements.at(-1).contender === 'switch') && {
        baseline: 'switch',
      }),
    })),
    conformance: PACKAGES.map((strategy) => ({ strategy, passed: true, sections, failures: [] })),
    cells,
    memory: [],
    bundles: [],
    typeChecks: [],
    notes: [],
    ...overrides,
  }
}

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
  const cells = [4, 16].map((count) => cell('user-pass', times([10, 20, 30, 40], 20), { kinds: count }))
  const results = madeUp(cells, { userData: userData({ name: HOSTILE[0], tag: HOSTILE[1], kinds }), notes: HOSTILE })
  Object.assign(results.workloads[0], { title: HOSTILE[1], unit: HOSTILE[0], description: HOSTILE[6] })
  return results
}
