// Reading a value's tag, comparing it with a case's name, and failing as `match` does.
import type { Constant, Table } from '../read/model.ts'
import { js, type Code } from './code.ts'
import type { Context } from './context.ts'
import { isObject, literal, member, quoted } from './text.ts'

const WORDS = new Map<string, Constant>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['undefined', undefined],
])

/** The tags that are spelt as `name`: both `1` and `'1'` take the case `1`. */
function tagsNamed(name: string): Constant[] {
  if (WORDS.has(name)) return [WORDS.get(name), name]
  return String(Number(name)) === name ? [Number(name), name] : [name]
}

export const labelsFor = (names: string[], context: Context): string[] =>
  names.flatMap(tagsNamed).map((tag) => literal(tag, context))

export const readTag = (value: string, { field }: Table): Code =>
  js`${isObject(value)} ? ${value}${member(field)} : ${value}`

/** `check` throws for what is no tag. It need not run for a tag of the `usual` type, which the table's names suggest. */
export function tagCheck(value: string, tag: string, table: Table, context: Context): { usual: string; check: string } {
  const [example = ''] = tagsNamed(table.written[0] ?? '')
  const checkTag = context.file.helpers.name('checkTag', context.use!.from)
  return {
    usual: quoted(example === null ? 'string' : typeof example),
    check: `${checkTag}(${value}, ${quoted(table.field)}, ${tag})`,
  }
}

/** A call that throws `MISSING_CASE`. */
export function noCase(tags: string[], { written }: Table, { file, use }: Context): string {
  const name = file.helpers.name('noCase', use!.from)
  return tags.length > 1 ? `${name}([${tags.join(', ')}])` : `${name}(${tags[0]}, [${written.map(quoted).join(', ')}])`
}
