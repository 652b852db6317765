import type { Node, Span } from 'oxc-parser'
import type { Use } from '../read/model.ts'
import type { Source } from '../source/parse.ts'
import { splice, type Code } from './code.ts'
import type { Context } from './context.ts'
import { Helpers } from './helpers.ts'
import { keptIn } from './kept.ts'
import { Names } from './names.ts'
import { deliver } from './placing.ts'
import { changedChildren, rewrite, rewriteInside } from './rewrite.ts'

/** The code of a whole file, with these uses compiled. */
export function writeFile(source: Source, uses: Map<Node, Use>): Code {
  const names = new Names(source.names)
  const helpers = new Helpers(source, names)
  const useStarts = [...uses.keys()].map(({ start }) => start).sort((one, other) => one - other)
  const context: Context = {
    file: { source, uses, useStarts, helpers, renames: new Map(), results: new Map(), rewrite, rewriteInside, deliver },
    names,
    temporaries: undefined,
    isInLoopHead: false,
    isInlined: false,
    exit: undefined,
    use: undefined,
  }
  const whole: Span = { start: 0, end: source.text.length }
  const statements = changedChildren({ ...source.program, ...whole }, () => context)
  const imports = helpers.rewriteImports(keptIn(splice(whole, statements)))
  return splice(whole, [...statements, ...imports])
}
