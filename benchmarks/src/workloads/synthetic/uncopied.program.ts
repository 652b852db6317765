import type { Define, Members, Value } from '../../contenders/subject.ts'
import type { Trial } from '../../worker/protocol.ts'
import type { Setting } from '../workload.ts'
import { sum } from './dispatch.program.ts'

type Handler = (data: { n: number }) => number

export interface Library {
  kind(): unknown
  family(name: string, kinds: object): { make(name: string, fields: object): Value }
  operation(name: string, family: object): { cases(table: Record<string, Handler>): unknown }
  collection(family: object, values: Value[]): Members
}

/** So few that no first pass earns a copy. */
const MEMBERS = 1000
/** More members than a handler meets while it is timed. */
const MOST_WORK = 8_000_000
/** A strategy that generates its loops never runs out. */
const MOST_OPERATIONS = 1000
const PASSES_BETWEEN_LOOKS = 8

/**
 * Keeps one new operation after another busy with grouped passes, as a large program would, until one gets no copy of
 * the loop however long it runs. A stack trace shows which loop calls a handler. Returns how many got a copy.
 */
export function useUpCopies(library: Library): number {
  const Other = library.family('Other', { other: library.kind() })
  const values = Array.from({ length: MEMBERS }, (_, n) => Other.make('other', { n }))
  const view = library.collection(Other, values).grouped()
  let loop: string | undefined
  let sharedLoop: string | undefined

  function getsCopy(): boolean {
    const operation = library.operation('other', Other).cases({
      other({ n }) {
        loop ??= String(new Error().stack).split('\n', 3).join()
        return n
      },
    })
    for (let pass = 0; pass * MEMBERS < MOST_WORK; pass++) {
      if (pass % PASSES_BETWEEN_LOOKS === 0) loop = undefined
      view.sum(operation)
      if (loop !== (sharedLoop ??= loop)) return true
    }
    return false
  }

  let copies = 0
  while (copies < MOST_OPERATIONS && getsCopy()) copies++
  return copies
}

export function sumWithNoCopy(setting: Setting, code: { library: Library; define: Define }): Trial<number> {
  useUpCopies(code.library)
  return sum({ setting }, code.define)
}
