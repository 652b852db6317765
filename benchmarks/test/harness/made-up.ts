import { describe } from '../../src/contenders/index.ts'
import { FORMAT_VERSION } from '../../src/results/index.ts'
import { allEntrants } from '../../src/workloads/matrix.ts'
import { USUAL } from '../../src/workloads/workload.ts'

/** A cell from a time for each contender. A string in place of a time is a failure. */
export function cell(workload, kinds, times, more = {}) {
  const measurements = Object.entries(times).map(([contender, time]) =>
    typeof time === 'string' ? { contender, samples: [], failure: time } : { contender, samples: [time] },
  )
  return { engine: 'node', workload, ...USUAL, kinds, measurements, ...more }
}

export function resultsWith({ cells = [], ...rest }) {
  const ids = [...new Set(cells.map(({ workload }) => workload))]
  return {
    formatVersion: FORMAT_VERSION,
    statistic: 'mean',
    createdAt: '2000-01-01T00:00:00.000Z',
    commit: null,
    mode: 'check',
    seconds: 1,
    machine: { cpu: 'none', cores: 1, memoryBytes: 1, platform: 'none', arch: 'none' },
    engines: [{ id: 'node', name: 'Node', version: '0' }],
    contenders: allEntrants().map(describe),
    workloads: ids.map((id) => ({ id, title: id, description: id, group: 'synthetic', unit: 'call' })),
    conformance: [],
    cells,
    memory: [],
    quantities: [],
    bundles: [],
    typeChecks: [],
    notes: [],
    ...rest,
  }
}
