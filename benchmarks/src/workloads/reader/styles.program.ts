import type { StyleFigures } from '../../results/format.ts'
import { liveBytes } from '../../worker/heap.ts'
import { draw, populate } from '../synthetic/draws.ts'
import type { Setting } from '../workload.ts'
import type { Reader } from './reader.program.ts'

const COPIERS = {
  JSON: (value: unknown): unknown => JSON.parse(JSON.stringify(value)),
  structuredClone: (value: unknown) => structuredClone(value),
  spread: (value: unknown) => ({ ...(value as object) }),
}

/** Whatever is counted is put here, so that no engine can collect it early. */
const alive: unknown[] = []

/** The code's handlers call `probe.run`, and `url` is that of their module. */
export interface Probed {
  reader: Reader
  probe: { run(): number }
  url: string
}

/** Engines differ in whether a frame has a URL or a path. */
const isIn = (url: string, frame: string) => frame.includes(url.slice(url.lastIndexOf('/')))

export type Behaviour = Pick<StyleFigures, 'memberBytes' | 'frames' | 'survives'>

export function behaviour(setting: Setting, { reader, probe, url }: Probed): Behaviour {
  const { makers, passes } = reader.define()
  const pass = passes[0]!
  const draws = draw(setting)
  // Code is compiled once for a program, so it is compiled before the count begins.
  const values = populate(draws, makers)
  pass(values)
  const more = values.slice()
  alive.push(draws, values, more)
  const before = liveBytes()
  draws.kind.forEach((kind, i) => (more[i] = makers[kind]!(draws.x[i]!, draws.y[i]!)))
  const memberBytes = Math.round((liveBytes() - before) / setting.members)

  const [value] = values
  const stillWorks = (copy: (value: unknown) => unknown) => {
    try {
      return pass([copy(value)]) === pass([value])
    } catch {
      return false
    }
  }
  const survives = (Object.keys(COPIERS) as (keyof typeof COPIERS)[]).filter((name) => stillWorks(COPIERS[name]))

  Error.stackTraceLimit = Infinity
  let stack: string[] = []
  probe.run = () => (stack = new Error().stack!.split('\n')).length
  pass([value])
  const fromHandler = stack.slice(stack.findIndex((frame) => isIn(url, frame)))
  const toHere = fromHandler.slice(
    0,
    fromHandler.findIndex((frame) => isIn(import.meta.url, frame)),
  )
  const frames = toHere.filter((frame) => !isIn(url, frame)).length
  return { memberBytes, frames, survives }
}

export type Typing = Pick<StyleFigures, 'checkMs' | 'missingCase'>

/** Times the check of the file `whole`, and finds the first error in the file `gapped`. */
export async function typing({ whole, gapped }: { whole: string; gapped: string }): Promise<Typing> {
  const { default: ts } = await import('typescript')
  // A library that ships no types is taken as `any`, as it is where people use it.
  const options = { strict: true, noImplicitAny: false, skipLibCheck: true, lib: ['lib.es2022.d.ts'], types: [] }
  const program = ts.createProgram([whole, gapped], { ...options, module: ts.ModuleKind.NodeNext })
  const firstError = (file: string) => {
    const [error] = program.getSemanticDiagnostics(program.getSourceFile(file))
    return error ? ts.flattenDiagnosticMessageText(error.messageText, '\n') : null
  }
  // Making the checker binds the standard library, which costs every program the same.
  program.getTypeChecker()
  const start = performance.now()
  const fault = firstError(whole)
  if (fault !== null) throw new Error(`the whole program does not compile: ${fault}`)
  return { checkMs: Math.round(performance.now() - start), missingCase: firstError(gapped) }
}
