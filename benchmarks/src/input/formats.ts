// Knows the formats that are mistaken for JSON, so that a refusal can give the right name and the way out.
import { encodingOf } from './decode.ts'
import { shareOf } from './objects.ts'

/** How much of a file's start is looked at. */
export const HEAD_BYTES = 4096

const through = (command: string) => `pipe it through "${command}" and read "-".`
const compressed = (format: string, command: string) =>
  `is compressed with ${format}. Unpack it, or ${through(command)}`
const archive = (what: string) => `is ${what}. Extract the JSON file from it, and read that.`
const records = (what: string) => `is ${what}, not JSON. Export its records as JSON Lines.`
const noData = (what: string) => `is ${what}, not JSON. Give a file of JSON or JSON Lines.`

const hex = (digits: string) => Buffer.from(digits, 'hex').toString('latin1')

/** By a file's first bytes, read as Latin-1: what they begin with, or a pattern. The first that fits is taken. */
const SIGNATURES: [signature: string | RegExp, refusal: string][] = [
  [hex('1f8b'), compressed('gzip again', 'gzip -dc')],
  [hex('fd377a585a00'), compressed('xz', 'xz -dc')],
  [hex('28b52ffd'), compressed('zstd (Zstandard)', 'zstd -dc')],
  [hex('502a4d18'), compressed('zstd (Zstandard)', 'zstd -dc')],
  [/^BZh[1-9](1AY&SY|.rE8P)/s, compressed('bzip2', 'bzip2 -dc')],
  [hex('04224d18'), compressed('LZ4', 'lz4 -dc')],
  [hex('02214c18'), compressed('LZ4', 'lz4 -dc')],
  [`LZIP${hex('01')}`, compressed('lzip', 'lzip -dc')],
  [hex('894c5a4f00'), compressed('lzop', 'lzop -dc')],
  [hex('5d0000'), compressed('LZMA', 'xz -dc')],
  [hex('1f9d'), compressed('Unix compress', 'uncompress -c')],
  [`${hex('ff060000')}sNaPpY`, compressed('Snappy', 'snzip -dc')],
  ...['7801', '785e', '789c', '78da'].map((start): [string, string] => [hex(start), compressed('zlib', 'pigz -dz')]),
  [/^PK\W\W.*(xl\/(workbook|worksheets|_rels)|opendocument\.spreadsheet)/s, records('a spreadsheet')],
  [hex('504b0304'), `is a zip archive. Extract the JSON file from it, or run "unzip -p" on it and read "-".`],
  [hex('377abcaf271c'), archive('a 7-Zip archive')],
  [`Rar!${hex('1a07')}`, archive('a RAR archive')],
  [/^.{257}ustar(\0| {2}\0)/s, archive('a tar archive')],
  [/^PAR1[^ -~]/, records('a Parquet file')],
  [/^ORC[^ -~\t\r]/, records('an ORC file')],
  [`Obj${hex('01')}`, records('an Avro file')],
  ['ARROW1\0', records('an Arrow file')],
  ['SQLite format 3\0', records('an SQLite database')],
  ['LPKSHHRH', 'is a systemd journal, not JSON. Export it with "journalctl -o json --file".'],
  ['ElfFile\0', records('a Windows event log')],
  [hex('d0cf11e0'), records('an Excel or other Office file')],
  [hex('d9d9f7'), records('CBOR')],
  ['bplist0', records('a binary property list')],
  ['%PDF-', noData('a PDF document')],
  [hex('89504e47'), noData('a PNG image')],
  [hex('ffd8ff'), noData('a JPEG image')],
  [/^GIF8[79]a/, noData('a GIF image')],
  [hex('7f454c46'), noData('a program')],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff|([\t-~]\0\0\0){2}|(\0\0\0[\t-~]){2})/, 'is in UTF-32. Save it as UTF-8 or UTF-16.'],
]

/** These have no signature, so only its name can tell what such a binary file is. */
const EXTENSIONS: [RegExp, refusal: string][] = [
  [/\.br$/i, compressed('Brotli', 'brotli -dc')],
  [/\.bson(\.gz)?$/i, `is BSON, not JSON. Convert it, or ${through('bsondump')}`],
  [/\.(msgpack|mpk)(\.gz)?$/i, records('MessagePack')],
  [/\.cbor(\.gz)?$/i, records('CBOR')],
]

const UNKNOWN_BINARY = 'is a binary file, not JSON. If it is compressed, unpack it: only gzip is read directly.'

/** If a file's start shows that it is not JSON: what it is and what to do, as words that follow the file's name. */
export function foreignFormat(head: Buffer, name: string): string | undefined {
  const bytes = head.toString('latin1')
  const known = SIGNATURES.find(([start]) => (typeof start === 'string' ? bytes.startsWith(start) : start.test(bytes)))
  if (known) return known[1]

  const text = new TextDecoder(encodingOf(head)).decode(head, { stream: true })
  // A fault further on is better told by its line and column.
  if (/^\s*(\{\s*["}/]|\[\s*[[{"]|\/[/*])/.test(text)) return undefined
  const binary = EXTENSIONS.find(([extension]) => extension.test(name))?.[1]
  if (hasControls(text)) return binary ?? UNKNOWN_BINARY
  const isGarbled = shareOf([...text], (character) => character === '\ufffd') > 0.1
  if (isGarbled && binary) return binary
  return textFormat(text, name) ?? (isGarbled && !/^\s*[[{#]/.test(text) ? UNKNOWN_BINARY : undefined)
}

/** Logs hold escapes for colour, and the reader knows the separators of JSON text sequences and of DOS. */
function hasControls(text: string): boolean {
  return [...text].some((character) => character < ' ' && !'\t\n\v\f\r\u001a\u001b\u001e'.includes(character))
}

const TABLES: [separator: string, format: string, flags: string][] = [
  ['\t', 'TSV (tab-separated values)', '--itsv'],
  [';', 'CSV with semicolons', '--icsv --ifs semicolon'],
  [',', 'CSV', '--icsv'],
  ['|', 'CSV with vertical bars', '--icsv --ifs pipe'],
]

const table = (format: string, flags: string) =>
  `looks like ${format}, not JSON. Convert it to JSON Lines: for example, ${through(`mlr ${flags} --ojsonl cat`)}`

/** Text that is no JSON, then an object: `12:00 INFO {"`, `[info] {"` or `data: {"`. */
const PREFIXED = /^(?!(true|false|null|[\s\d,.[\]e+-])*\{)(?=[^{"]*\w)[^{"]+\{ ?"[^"]/

function textFormat(text: string, name: string): string | undefined {
  const lines = text.split(/[\r\n]+/).filter((line) => !/^\s*(#|\/\/|$)/.test(line))
  const first = lines[0]?.trimStart()
  const mostly = (pattern: RegExp) => shareOf(lines, (line) => pattern.test(line)) >= 0.5
  if (first === undefined || first.startsWith('{')) return undefined
  if (mostly(PREFIXED) && !/^\[\s*$/.test(first))
    return `has text before the JSON on its lines. Cut that off: for example, ${through("grep -o '{.*'")}`
  if (lines.some((line) => /^\s*[[{]|\{ ?"[^"]/.test(line))) return undefined

  if (first.startsWith('version https://git-lfs')) return 'is a Git LFS pointer. Fetch the file with "git lfs pull".'
  if (/^<(!doctype html|html)/i.test(first)) return noData('a web page (HTML)')
  if (/^<[?!a-z]/i.test(first)) return records('XML')
  if (first.startsWith('"{\\"')) return `holds JSON inside strings. Unquote it, or ${through('jq -c fromjson')}`
  if (/^(---|%YAML|(- )?[\w-]+:( |$))/.test(first) && mostly(/^(\s*- |\s*[\w-]+:( |$)|---)/))
    return `looks like YAML, not JSON. Convert it, or ${through('yq -o json')}`
  // A comma before the milliseconds separates no columns.
  if (mostly(/^\S*\d[ T]\d\d:\d\d:\d\d([,.]\d+)?Z? +[a-z[-]/i) || mostly(/^\w+=\S.* \w+=/))
    return 'looks like a log in plain text, not JSON. Have the program write JSON Lines.'

  const rows = lines
    .join('\n')
    .replace(/"[^"]*"/g, 'cell')
    .split('\n')
  for (const [separator, format, flags] of TABLES) {
    const widths = rows.map((row) => row.split(separator).length)
    const isUsual = (width: number) => width > 1 && shareOf(widths, (other) => other === width) > 0.5
    if (rows.length > 1 && [...new Set(widths)].some(isUsual)) return table(format, flags)
  }
  return /\.csv(\.gz)?$/i.test(name) ? table('CSV', '--icsv') : undefined
}
