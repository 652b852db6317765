// Each path returns a differently tagged result, and the compiler infers their union.

export function read(input: string) {
  if (input === '') return { kind: 'blank' } as const
  if (/^\d+$/.test(input)) return { kind: 'count', count: Number(input) } as const
  return { kind: 'word', word: input } as const
}

/** The same, with one more path. */
export function readMore(input: string) {
  return input.startsWith('-') ? ({ kind: 'flag', flag: input.slice(1) } as const) : read(input)
}
