import { printParseErrorCode, visit } from 'jsonc-parser'
import { findInvisible } from './invisible.ts'
import { shortened } from './printable.ts'

/** A place in the input. Both numbers start at 1. */
export interface Place {
  line: number
  column: number
}

/** What is wrong with the input, and where. */
export class SyntaxFault extends Error {
  readonly place: Place

  constructor(message: string, place: Place) {
    super(message)
    this.place = place
  }
}

const QUOTES = /^['‘’“”„«]/

const PROBLEMS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidNumberFormat: 'a malformed number',
  UnexpectedEndOfNumber: 'a malformed number',
  PropertyNameExpected: 'expected a field name in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected ":"',
  CommaExpected: 'expected "," or a closing bracket',
  CloseBraceExpected: 'expected "}"',
  CloseBracketExpected: 'expected "]"',
  UnexpectedEndOfString: 'a string is not closed',
  InvalidUnicode: 'a string has a malformed \\u escape',
  InvalidEscapeCharacter: 'a string has an unknown escape (write a backslash as \\\\)',
  InvalidCharacter: 'a string has a raw tab or other control character',
}

/**
 * Finds the first fault in a text that `JSON.parse` refused. Its own messages differ between engines and
 * often have no position.
 */
export function diagnose(text: string, start: Place): SyntaxFault {
  try {
    visit(text, {
      onError(code, offset, length, line, column) {
        const place = { line: start.line + line, column: column + (line === 0 ? start.column : 1) }
        if (line > 0 && looksLikeCutLine(text, start)) throw new SyntaxFault('this line ends inside a value', start)
        if (offset >= text.length) throw endsEarly(text, start)
        // The locator takes a minus sign with no digit after it for a whole token.
        const token = text.slice(offset, offset + (text.startsWith('-Infinity', offset) ? '-Infinity'.length : length))
        const problem = PROBLEMS[printParseErrorCode(code)]
        const invisible = problem || QUOTES.test(token) ? undefined : findInvisible(token)
        if (invisible) {
          const message = `${invisible.name}, which JSON allows only inside a string. Delete it, or write a plain space`
          throw new SyntaxFault(message, { line: place.line, column: place.column + invisible.index })
        }
        const found = shortened(token.trim(), 40)
        throw new SyntaxFault(problem ? `${problem}, at ${found}` : unexpected(found), place)
      },
    })
  } catch (error) {
    if (error instanceof SyntaxFault) return error
    // The locator recurses, so a very deep text overflows its stack. Then only the start is known.
    if (!(error instanceof RangeError)) throw error
  }
  return new SyntaxFault('the value that starts here is not valid JSON', start)
}

/** In JSON Lines, a line that was cut short swallows the next, and the parser stumbles only there. */
function looksLikeCutLine(text: string, start: Place): boolean {
  return start.column === 1 && /^\{[^\n]*\n\s*(?<=\n)\{/.test(text) && !/^[^\n]*\[ *\n/.test(text)
}

function endsEarly(text: string, start: Place): SyntaxFault {
  const lines = text.trimEnd().split('\n')
  const column = (lines.at(-1)?.length ?? 0) + (lines.length === 1 ? start.column : 1)
  return new SyntaxFault('the input ends inside a value', { line: start.line + lines.length - 1, column })
}

function unexpected(found: string): string {
  if (QUOTES.test(found)) return `JSON needs straight double quotes, at ${found}`
  if (/^(NaN|-?Infinity|undefined|None)$/.test(found)) return `${found} is not JSON (write null)`
  if (/^[\u2010-\u2015\u2212]/.test(found)) return `JSON needs a plain "-" for a minus sign, at ${found}`
  if (found.startsWith('```')) return 'a Markdown code fence. Delete the lines that begin with ```'
  return `expected JSON, found ${found}`
}
