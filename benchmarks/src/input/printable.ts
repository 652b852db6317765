// Controls drive the terminal, separators break the line, and direction marks reorder the text around them.
const UNSAFE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu

/** The text with every character that would act, rather than show, written as a JSON escape. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

/** The text cut to at most `length` characters, with an ellipsis where it was cut. */
export function shortened(text: string, length: number): string {
  const characters = [...text.slice(0, 2 * length + 2)]
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : text
}

/** A whole number with thousands separators, the same in every locale. */
export function grouped(count: number): string {
  return count.toLocaleString('en-US')
}

/** A count with its noun: `1 kind`, `4,096 kinds`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`
}
