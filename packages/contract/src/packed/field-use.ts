import type { Call } from '../call.ts'

/** A function whose source shows that it does nothing with its first argument but read and write named fields. */
export interface FieldUse {
  /** Those names, sorted. */
  readonly names: readonly string[]
}

const MAX_REMEMBERED = 1024

/** A comment or a space; else a string, a number, a word, a mark of several characters, or any one character. */
const TOKEN =
  /\s+|\/\/.*|\/\*[^]*?\*\/|("(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|\d[\w.]*|[\p{ID_Continue}$]+|=>|\?\.|\.\.\.|[^])/gu
const WORD = /^[\p{ID_Start}$_]/u
/** What reaches an argument without naming it, or outlasts the call; and what stands for source that an engine hides. */
const OPAQUE = /\b(?:arguments|eval|async)\b|\[(?:native |byte)code\]/
/** What can hold on to a variable or remove a field, and what {@link TOKEN} cannot read. */
const UNSAFE = /^(?:=>|function|class|with|delete|[`"'\\])$/
const CONTROL = /^(?:if|for|while|switch|catch)$/
const BEFORE_BLOCK = /^(?:[);{}]|=>|else|do|try|catch|finally)$/
const BEFORE_OPERAND = /^(?:return|typeof|instanceof|in|of|new|void|throw|case|do|else|yield|await|break|continue)$/

const isWord = (token: string | undefined): token is string => WORD.test(token ?? '')
const isDot = (token: string | undefined) => token === '.' || token === '?.'
const nesting = (token: string) => (/^[([{]$/.test(token) ? 1 : /^[)\]}]$/.test(token) ? -1 : 0)

/** The place of the bracket that closes the one at `start`, or -1 if what lies between is not plain. */
function closing(tokens: readonly string[], start: number): number {
  for (let at = start, depth = 0; at < tokens.length && !/^(?:\.\.\.|[/`"'\\])$/.test(tokens[at]!); at++) {
    if ((depth += nesting(tokens[at]!)) === 0) return at
  }
  return -1
}

/** The keys of the pattern that begins at `start`: `x` and `y` for `{ x, y: other = 0 }`. */
function keysOfPattern(tokens: readonly string[], start: number): string[] | undefined {
  const keys = []
  for (let at = start, depth = 0; (depth += nesting(tokens[at]!)) > 0; at++) {
    const next = tokens[at + 1]
    if (depth > 1 || next === '}' || !(at === start || tokens[at] === ',')) continue
    if (!isWord(next)) return undefined
    keys.push(next)
  }
  return keys
}

/** Whether the body that begins at `body` makes no function, deletes nothing, and holds no regular expression. */
function isPlain(tokens: readonly string[], body: number): boolean {
  const open: { isBlock: boolean; isControl: boolean }[] = []
  let closed: (typeof open)[number] | undefined
  return tokens.every((token, at) => {
    const previous = tokens[at - 1] ?? ''
    if (at !== body - 1 && UNSAFE.test(token) && at > 0 && !(isDot(previous) && isWord(token))) return false
    if (token === '/') {
      const divides = previous === ')' ? !closed?.isControl : /^[\w$\]]/.test(previous)
      return divides && !BEFORE_OPERAND.test(previous)
    }
    // `name(...) {` begins a method, unless the name is a keyword that stands in a block.
    if (token === '{' && previous === ')' && at !== body && !(closed?.isControl && open.at(-1)?.isBlock)) return false
    if (nesting(token) < 0) closed = open.pop()
    if (nesting(token) > 0) {
      open.push({ isBlock: token === '{' && BEFORE_BLOCK.test(previous), isControl: CONTROL.test(previous) })
    }
    return true
  })
}

/** The keys of the declaration that takes the token at `at` apart, if there is one: `x` for `const { x } = body`. */
function keysDeclaredFrom(tokens: readonly string[], at: number): string[] | undefined {
  const next = tokens[at + 1]
  const endsHere = isWord(next) ? !/^(?:in|instanceof)$/.test(next) : /^[;,}]$/.test(next ?? '')
  if (!endsHere || tokens[at - 1] !== '=' || tokens[at - 2] !== '}') return undefined
  let open = at - 2
  for (let depth = -1; open > 0 && depth < 0;) depth += nesting(tokens[--open]!)
  const isDeclaration = /^(?:const|let|var)$/.test(tokens[open - 1] ?? '') && closing(tokens, open) === at - 2
  return isDeclaration ? keysOfPattern(tokens, open) : undefined
}

/** The fields of the parameter at `start` that are named, if it appears in no other way, and none is called. */
function namesAfter(tokens: readonly string[], start: number): string[] | undefined {
  const names = []
  for (let at = start + 1; at < tokens.length; at++) {
    if (tokens[at] !== tokens[start] || isDot(tokens[at - 1])) continue
    const keys = keysDeclaredFrom(tokens, at)
    if (keys) {
      names.push(...keys)
      continue
    }
    const name = tokens[at + 2]
    let next = at + 3
    while (tokens[next] === ')' || tokens[next] === '?.') next++
    if (!isDot(tokens[at + 1]) || !isWord(name) || tokens[next] === '(') return undefined
    names.push(name)
  }
  return names
}

function namesIn(tokens: readonly string[]): string[] | undefined {
  if (tokens[1] === '=>') return isPlain(tokens, 2) ? namesAfter(tokens, 0) : undefined
  // The parameters follow nothing, a method's name, or `function` and perhaps a name.
  const open = tokens.indexOf('(')
  const close = open >= 0 && tokens.slice(0, open).every(isWord) ? closing(tokens, open) : -1
  const first = tokens[open + 1]
  if (close < 0) return undefined
  if (first === ')') return []
  if (first === '{') return keysOfPattern(tokens, open + 1)
  const body = tokens[close + 1] === '=>' ? close + 2 : close + 1
  return isWord(first) && isPlain(tokens, body) ? namesAfter(tokens, open + 1) : undefined
}

function analyse(source: string): FieldUse | undefined {
  if (OPAQUE.test(source)) return undefined
  const tokens = [...source.matchAll(TOKEN)].flatMap(([, token]) => token ?? [])
  const names = namesIn(tokens)
  return names && { names: [...new Set(names)].sort() }
}

const bySource = /* @__PURE__ */ new Map<string, FieldUse | undefined>()
const byHandler = /* @__PURE__ */ new WeakMap<Call, FieldUse | undefined>()

/**
 * How a function uses its first argument, if its source proves that it cannot tell that argument from another object
 * with the same fields. Any doubt gives `undefined`, which costs speed and changes no result. Sloppy-mode code can get
 * at an argument in ways that this does not see, and then has a reference to the right member. Functions with the same
 * source get the same object.
 */
export function fieldUseOf(handler: Call): FieldUse | undefined {
  if (byHandler.has(handler)) return byHandler.get(handler)
  const source = Function.prototype.toString.call(handler)
  if (!bySource.has(source)) {
    if (bySource.size === MAX_REMEMBERED) bySource.clear()
    bySource.set(source, analyse(source))
  }
  byHandler.set(handler, bySource.get(source))
  return bySource.get(source)
}
