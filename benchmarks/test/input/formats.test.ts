import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { lines, read, refusal, times } from './reading.ts'

const log = lines(times(2000, (id) => ({ type: `k${id % 7}`, id: id ** 3 })))
const latin1 = (text) => Buffer.from(text, 'latin1')
const tar = latin1(`${'events.jsonl'.padEnd(257, '\0')}ustar\u000000`.padEnd(512, '\0') + log)

// The first bytes that each program wrote for one line of JSON.
test.each([
  ['xz', 'fd377a585a000004e6d6b4460200210116000000742fe5a3'],
  ['zstd', '28b52ffd04586900007b2274797065223a2261227d0a22f4'],
  ['bzip2', '425a6839314159265359f9211110000005d9800010100000'],
  ['LZ4', '04224d186440a70d0000807b2274797065223a2261227d0a'],
  ['LZMA', '5d00008000ffffffffffffffff003d888a87d3e8c86d8738'],
])('a file compressed with %s is named, with the command that unpacks it', async (format, start) => {
  const message = await refusal(Buffer.from(start, 'hex'), { chunk: 1 })
  expect(message).toMatch(new RegExp(`^data is compressed with ${format}.*"\\w+ -dc" and read "-"`))
})

test.each([
  ['compressed with zlib', deflateSync(log)],
  ['compressed with Brotli', brotliCompressSync(log), 'log.br'],
  ['is a binary file', brotliCompressSync(log)],
  ['is a tar archive', tar],
  ['once gunzipped, is a tar archive', gzipSync(tar)],
  ['is a zip archive', latin1('PK\x03\x04\x14\0\0\0events.jsonl')],
  ['is a spreadsheet', latin1('PK\x03\x04\x14\0\0\0xl/workbook.xml')],
  ['is a Parquet file', latin1('PAR1\x15\x04')],
  ['is an SQLite database', latin1('SQLite format 3\0\x10\0')],
  ['is a PNG image', latin1('\x89PNG\r\n\x1a\n')],
  ['is BSON', latin1('\x11\0\0\0\x02type\0\x02\0\0\0a\0\0'), 'dump.bson'],
  ['is a binary file', latin1('{\0\0\0\x02type\0\x02\0\0\0a\0\0')],
  ['is a binary file', latin1('\x81\xa4type\xa6circle')],
  ['is a gzip file that ends early', gzipSync(log).subarray(0, -100)],
  ['is a damaged gzip file', gzipSync(log).fill(0, gzipSync(log).length - 8)],
  ['looks like CSV,', 'type,r,w\ncircle,1,\nrect,,2\n'],
  ['looks like CSV,', '"type","r"\r\n"circle",1\r\n'],
  ['looks like CSV,', '1,2\n3,4\n'],
  ['looks like CSV,', 'ORCID,note\n1,"a, b\nc"\n2,"{""x"":1}"\n'],
  ['looks like CSV,', Buffer.from('\ufefftype,r\ncircle,1\n', 'utf16le')],
  ['looks like CSV,', 'type\ncircle\n', 'shapes.csv'],
  ['once gunzipped, looks like CSV,', gzipSync('type,r\ncircle,1\n')],
  ['looks like CSV with semicolons', latin1('Formen\ntyp;größe\nkreis;1,5\nrechteck;2,5\n')],
  ['looks like TSV', 'type\tr\ncircle\t1\n'],
  ['looks like YAML', '# shapes\n- type: circle\n  r: 1\n'],
  ['is XML', '<?xml version="1.0"?>\n<shapes/>'],
  ['is a web page', '<!DOCTYPE html>\n<title>Sign in</title>'],
  ['is a Git LFS pointer', 'version https://git-lfs.github.com/spec/v1\nsize 12\n'],
  ['holds JSON inside strings', lines(['{"type":"a"}', '{"type":"b"}'])],
  ['has text before the JSON', '2024-05-01T10:00:00Z stdout F {"type":"a","x":1}\n'.repeat(2)],
  ['has text before the JSON', '[info] {"type":"a"}\n'.repeat(2)],
  ['has text before the JSON', 'event: tick\ndata: {"type":"a"}\n\n'.repeat(2)],
  ['looks like a log in plain text', '2024-05-01 10:00:00,123 INFO started\n'.repeat(2)],
])('%s (%#)', async (message, content, name) => {
  expect(await refusal(content, { name })).toContain(message)
})

test.each([
  '[null, {"type":"a"}]',
  '[1e3, false, {"type":"a"}]',
  '1,2\n3,4\n{"type":"a"}',
  '"a,b"\n"c,d"\n{"type":"a"}',
  '/*\na, b\nc, d\n*/{"type":"a"}',
  '# a, b\n# c, d\n{"type":"a"}',
  '\u001e{"type":"a"}\n',
  `{"type":"a","pad":"${'x'.repeat(238)}ustar"}`,
])('%j is JSON, whatever the file is called', async (content) => {
  expect((await read(content, { name: 'data.csv' })).total).toBe(1)
})
