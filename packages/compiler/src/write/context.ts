import type { Node, Span } from 'oxc-parser'
import type { Use } from '../read/model.ts'
import { countBelow } from '../source/lines.ts'
import type { Source } from '../source/parse.ts'
import type { Binding } from '../source/scope.ts'
import { slice, type Code } from './code.ts'
import type { Helpers } from './helpers.ts'
import type { Names } from './names.ts'

/** What is the same throughout a file. */
export interface File {
  source: Source
  uses: Map<Node, Use>
  /** The offsets at which the uses begin, ascending. */
  useStarts: number[]
  helpers: Helpers
  /** Parameters of inlined functions that now go by another name. */
  renames: Map<Binding | undefined, string>
  /** Calls that have been run ahead of their statement, and the variables that hold their results. */
  results: Map<Node, string>
  // The writers of uses call back through these for the code inside a use, which may hold further uses.
  /** New code for a node, or `undefined` if it stays as it is. */
  rewrite(node: Node, context: Context): Code | undefined
  /** The code of a block's statements, without its braces. */
  rewriteInside(block: Node, context: Context): Code
  /** Statements that hand an expression's value to the context's exit. */
  deliver(expression: Node, context: Context): Code[]
}

/** Where a result goes: out of the function, or into a variable (if it is wanted) and on past the use. */
export type Exit = { kind: 'return' } | { kind: 'break'; result: string | undefined; label: string | undefined }

/** Where the code that is being written stands. */
export interface Context {
  file: File
  names: Names
  /** The variables to declare before this statement. There is no such place in a parameter or a class field. */
  temporaries: string[] | undefined
  /** In the head of a loop, all iterations share the temporaries, so no closure may keep one. */
  isInLoopHead: boolean
  /** In an inlined function, any name may have changed, and any `return`. */
  isInlined: boolean
  /** There is none in an async generator, whose `return` awaits, and so is no place for a handler's. */
  exit: Exit | undefined
  /** The innermost use. */
  use: Use | undefined
}

/** The arguments of handlers and predicates. Their variables never change. */
export interface Arguments {
  names: string[]
  /** An array of them all, if their number is not known. */
  all?: string
}

export const hasUseIn = ({ start, end }: Span, { file }: Context): boolean =>
  (file.useStarts[countBelow(file.useStarts, start)] ?? Infinity) < end

/** A node's code, with the uses in it compiled. */
export const codeOf = (node: Node, context: Context): Code => context.file.rewrite(node, context) ?? slice(node)

export function temporary(base: string, { names, temporaries }: Context): string {
  const name = names.fresh(base)
  temporaries!.push(name)
  return name
}

/** Runs `write` with a place for temporaries, and declares them before the statements that it gives. */
export function withTemporaries(context: Context, write: (context: Context) => Code[]): Code[] {
  const temporaries: string[] = []
  const statements = write({ ...context, temporaries, isInLoopHead: false })
  return temporaries.length ? [`let ${temporaries.join(', ')};`, ...statements] : statements
}

/** The context at the start of a function. */
export const inFunction = (context: Context): Context => ({
  ...context,
  names: context.names.inner(),
  temporaries: undefined,
  isInLoopHead: false,
  exit: { kind: 'return' },
})
