const NAMES: Record<number, string> = {
  0x0000: 'a zero byte',
  0x000b: 'a vertical tab',
  0x000c: 'a form feed',
  0x0085: 'a next-line character',
  0x00a0: 'a no-break space',
  0x00ad: 'a soft hyphen',
  0x2007: 'a no-break figure space',
  0x2009: 'a thin space',
  0x200b: 'a zero-width space',
  0x200e: 'a left-to-right mark',
  0x200f: 'a right-to-left mark',
  0x2028: 'a line separator',
  0x2029: 'a paragraph separator',
  0x202f: 'a narrow no-break space',
  0x2060: 'a word joiner',
  0x3000: 'an ideographic space',
  0xfeff: 'a byte-order mark',
}

/** Finds and names the first character that an editor shows as a blank or as nothing, and that JSON refuses. */
export function findInvisible(text: string): { name: string; index: number } | undefined {
  const match = /(?![ \t\n])[\p{White_Space}\p{Cf}\0]/u.exec(text)
  if (!match) return undefined
  const code = match[0].codePointAt(0)!
  const name = NAMES[code] ?? (/\s/.test(match[0]) ? 'a typographic space' : 'an invisible character')
  return { name: `${name} (U+${code.toString(16).toUpperCase().padStart(4, '0')})`, index: match.index }
}
