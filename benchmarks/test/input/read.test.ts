import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { parse } from 'acorn'
import fc from 'fast-check'
import { afterAll, describe, expect, test } from 'vitest'
import { describeInput, readTagged } from '../../src/input/index.ts'
import { countsOf, lines, read, refusal, times } from './reading.ts'

describe('forms of one file', () => {
  const items = [
    { type: 'círculo 🔵', note: 'http://a/*b*/ # ,] "q" \\' },
    { type: 'rect', w: 1 },
    { type: 'rect', w: 2 },
  ]
  const pretty = JSON.stringify(items, null, 2)
  const utf16 = (text) => Buffer.from(text, 'utf16le')
  const forms = {
    array: JSON.stringify(items),
    'JSON Lines': lines(items),
    'blank lines': `\n\n${lines(items).replaceAll('\n', '\n  \n')}\n\n`,
    'commas after lines': `${lines(items).replaceAll('\n', ',\n')},`,
    'joined documents': items.map((item) => JSON.stringify(item, null, 2)).join(''),
    'joined files with marks': items.map((item) => `\ufeff${JSON.stringify(item)}\n`).join(''),
    'lines of arrays': lines([items.slice(0, 1), items.slice(1)]),
    CRLF: pretty.replaceAll('\n', '\r\n'),
    CR: `// top\n${lines(items)}`.replaceAll('\n', '\r'),
    comments: `// "top\n# [more\n${pretty.replaceAll('\n', ' /* } ** */ // ] "\n')} /**/`,
    'trailing commas': pretty.replace(/\n(\s*[}\]])/g, ', // last\n$1'),
    gzip: gzipSync(lines(items)),
    'gzip of UTF-16': gzipSync(utf16(`\ufeff${pretty}`)),
    'gzip twice': gzipSync(gzipSync(pretty)),
    'joined gzip files': Buffer.concat(items.map((item) => gzipSync(`${JSON.stringify(item)}\n`))),
    'UTF-8 with a mark': `\ufeff${pretty}`,
    'UTF-16LE': utf16(`\ufeff${pretty}`),
    'UTF-16BE': utf16(`\ufeff${lines(items)}`).swap16(),
    'UTF-16LE without a mark': utf16(lines(items)),
    'UTF-16BE without a mark': utf16(pretty).swap16(),
  }
  test.each(Object.entries(forms))('%s, however the bytes arrive', async (_, content) => {
    for (const chunk of [1, 3, 65_536]) {
      const input = await read(content, { chunk })
      expect(input).toMatchObject({ tag: 'type', total: 3, untagged: 0, nonObjects: 0, sampling: undefined })
      expect(input.objects).toEqual(items)
    }
  })

  test('any JSON reads as JSON.parse reads it', async () => {
    const tagged = fc.record({ type: fc.string({ unit: 'binary' }), text: fc.string() })
    const property = fc.asyncProperty(
      fc.array(tagged, { minLength: 1 }),
      fc.jsonValue(),
      fc.nat(9),
      async (all, noise, n) => {
        const input = await read(JSON.stringify({ noise, all }, null, n % 3), { tag: 'type', chunk: n + 1 })
        expect(input.objects.slice(-all.length)).toEqual(all)
      },
    )
    await fc.assert(property, { seed: 5, numRuns: 100 })
  })

  test('a long array is read in slices, with its trailing comma and its places', async () => {
    const body = times(30_000, (id) => JSON.stringify({ type: 'a', id, pad: 'x'.repeat(80) })).join(',\n')
    expect((await read(`[${body},]`)).objects.map(({ id }) => id)).toEqual(times(30_000, (id) => id))
    expect(await refusal(`[${body},\n{"type": oops}]`)).toBe('data, line 30001, column 10: expected JSON, found oops')
    expect(await refusal(`[{"type":"a","pad":"${'x'.repeat(2 ** 20)}"},,1]`)).toContain('expected a value')
  })
})

describe('what is counted', () => {
  test('nested objects come parents first, and untagged ones are counted', async () => {
    const reply = { data: { items: [{ type: 'a', child: { type: 'b' }, list: [[{ type: 'c' }]] }, { type: null }] } }
    const input = await read(JSON.stringify([reply, 7, null, { type: 'a' }]))
    expect(input.objects).toEqual([{ type: 'a', child: {}, list: [] }, { type: 'b' }, { type: 'c' }, { type: 'a' }])
    expect(describeInput(input).slice(2)).toEqual([
      'Counted: 1 top-level and 3 nested (--objects all).',
      'Left out: 3 untagged objects, without a tag in "type".',
      'Left out: 2 items that are no objects.',
    ])
  })

  test('tags of different types are different kinds', async () => {
    const input = await read(lines([1, '1', '"1"', true, 1, '__proto__'].map((type) => ({ type }))))
    expect(input.kinds.map(({ name, tag, count }) => [name, tag, count])).toEqual([
      ['1', 1, 2],
      ['""1""', '1', 1],
      ['"1"', '"1"', 1],
      ['true', true, 1],
      ['__proto__', '__proto__', 1],
    ])
  })

  test.each(['Café', 'café ', 'café.', 'cafe\u0301', 'ｃafé'])(
    'the tag %j is kept apart from café, with a note',
    async (type) => {
      const input = await read(lines([{ type: 'café' }, { type }]))
      expect(countsOf(input)).toEqual({ café: 1, [type]: 1 })
      expect(describeInput(input).at(-1)).toContain(`"café" and "${type}" look alike`)
    },
  )

  test('a field called __proto__ stays a field', async () => {
    const [object] = (await read('{"type":"a","__proto__":{"x":1}}')).objects
    expect(Object.keys(object)).toEqual(['type', '__proto__'])
    expect(Object.getPrototypeOf(object)).toBe(Object.prototype)
  })

  test('a large input is counted whole and sampled evenly, in order', { timeout: 60_000 }, async () => {
    const kindAt = (id) => (id === 300 ? 'rare' : id < 337_500 ? 'early' : 'late')
    const input = await read(lines(times(450_000, (id) => ({ type: kindAt(id), id }))))
    expect(countsOf(input)).toEqual({ early: 337_499, late: 112_500, rare: 1 })
    expect(input.sampling).toEqual({ kept: 100_000, runLength: 250, kindsMissed: 1 })
    expect(input.objects.every(({ id }, index, all) => index === 0 || id > all[index - 1].id)).toBe(true)
    expect(input.objects.filter(({ type }) => type === 'late').length / 100_000).toBeCloseTo(0.25, 2)
    expect(describeInput(input).at(-1)).toMatch(/sample of 100,000 objects.*misses 1 rare kind/)
  })
})

describe('the tag', () => {
  test.each(['type', 'kind', '_tag', '__typename', '$type', '@type', 'Type', 'event_type', 'op'])(
    '%s',
    async (field) => {
      const input = await read(lines(times(6, (id) => ({ id, level: id % 2, [field]: `k${id % 3}` }))))
      expect(input).toMatchObject({ tag: field, detected: true })
    },
  )

  test('type wins in a syntax tree, where a few nodes have a kind', async () => {
    const tree = parse('let a = { b: 1, get c() {} }; const d = a', { ecmaVersion: 2022 })
    const input = await read(JSON.stringify(tree))
    expect(input.tag).toBe('type')
    expect(countsOf(input)).toMatchObject({ Program: 1, Identifier: 5, Property: 2 })
  })

  test('a constant gives way to a field that varies', async () => {
    expect((await read(lines(times(4, (id) => ({ type: 'event', kind: `k${id % 2}` }))))).tag).toBe('kind')
  })

  test('an unusual name is found by the shapes that it foretells', async () => {
    const pet = (id) => ({
      colour: `c${id % 3}`,
      ...(id % 2 ? { species: 'cat', lives: 9 } : { species: 'dog', bark: id }),
    })
    expect((await read(lines(times(24, pet)))).tag).toBe('species')
  })

  test('doubt lists the candidates and the flag, which settles it', async () => {
    const text = lines(times(6, (id) => ({ type: `t${id % 2}`, kind: `k${id % 3}` })))
    expect(await refusal(text)).toBe(
      'data: more than one field could be the tag. Candidates: "type" (2 values in 6 objects), ' +
        '"kind" (3 values in 6 objects). Choose one with --tag FIELD.',
    )
    expect(countsOf(await read(text, { tag: 'kind' }))).toEqual({ k0: 2, k1: 2, k2: 2 })
  })

  test('a usual name on a few objects does not beat a likely one on all', async () => {
    const text = lines(times(20, (id) => ({ event: `e${id % 2}`, ...(id < 2 && { file: { type: `t${id}` } }) })))
    expect(countsOf(await read(text))).toEqual({ e0: 10, e1: 10 })
  })

  test('with no tag, or a wrong one, the fields are listed', async () => {
    const text = lines(times(4, (id) => ({ id, colour: `c${id % 2}` })))
    expect(await refusal(text)).toMatch(/no field that looks like a tag. Candidates: "colour".*--tag/)
    expect(await refusal(text, { tag: 'constructor' })).toMatch(/no object has a tag in "constructor".*"colour"/)
  })
})

describe('bad input', () => {
  const good = '{"type":"a"}\n'
  test.each([
    [`${good}${good}{"type":"a"\n${good}`, 'line 3, column 1: this line ends inside a value'],
    [`${good}{"type":\n${good}${good}`, 'line 2, column 1: this line ends inside a value'],
    [`${good}{"type":"a\n${good}`, 'line 2, column 9: a string is not closed'],
    [`${good}\r\nWARN disk full\n`, 'line 3, column 1: expected JSON, found WARN'],
    [`${good}}`, 'line 2, column 1: expected a value'],
    [`[\n${good}${good}]`, 'line 3, column 1: expected "," or a closing bracket'],
    [`[\n/* a\nb */ {'type': 1}]`, 'line 3, column 7: JSON needs straight double quotes'],
    ['[\n{"type":"a"},\n\n', 'line 2, column 14: the input ends inside a value'],
    ['{"type":"a",\n"x":NaN}', 'line 2, column 5: NaN is not JSON'],
    ['{"type":"a","x":-Infinity}', 'line 1, column 17: -Infinity is not JSON'],
    [`\`\`\`json\n${good}\`\`\``, 'line 1, column 1: a Markdown code fence'],
    ['[,]', 'line 1, column 2: expected a value'],
    [`${good}/* open`, 'line 2, column 1: a comment is not closed'],
    [Buffer.from(`${good}{"type":"é"}`, 'latin1'), 'line 2, column 10: these bytes are not valid UTF-8'],
    [`${good}\u001b[2J`, 'line 2, column 1: expected JSON, found \\u001b'],
    [gzipSync(`${good}{"type":oops}`), 'line 2, column 9: expected JSON, found oops'],
    ['{"kind":"a","x":\u00a01}', 'line 1, column 17: a no-break space (U+00A0)'],
    ['{"kind":"a","x":1\u202f000}', 'line 1, column 18: a narrow no-break space (U+202F)'],
    ['{"kind":"a","x":true\u00a0}', 'line 1, column 21: a no-break space'],
    ['{\n\u00a0\u00a0"kind":"a"}', 'line 2, column 1: a no-break space'],
    ['[\u200b{"kind":"a"}]', 'line 1, column 2: a zero-width space (U+200B)'],
    [`{"type":"a"}\u00a0\n${good}`, 'line 1, column 13: a no-break space'],
    [`${good}\u2003${good}`, 'line 2, column 1: a typographic space (U+2003)'],
    [`${good}\0\0\0${good}`, 'line 2, column 1: a zero byte'],
    ['{"kind":"a","x":\u22121}', 'line 1, column 17: JSON needs a plain "-"'],
    ['{“kind\u00a0a”:1}', 'line 1, column 2: JSON needs straight double quotes'],
    [Buffer.from('fffe00005b000000', 'hex'), 'UTF-32'],
    ['', 'holds no objects'],
    ['[1, 2]', 'holds no objects, only 2 other values'],
  ])('case %#', async (content, message) => {
    for (const chunk of [1, 65_536]) expect(await refusal(content, { chunk })).toContain(message)
  })
})

describe('limits', () => {
  const directory = mkdtempSync(join(tmpdir(), 'polykind-input-'))
  afterAll(() => rmSync(directory, { recursive: true }))
  const chain = (depth, last = '1') => `${'{"type":"a","next":'.repeat(depth)}${last}${'}'.repeat(depth)}`

  test('depth', async () => {
    expect((await read(chain(10_000))).total).toBe(10_000)
    expect(await refusal(chain(10_001))).toContain('nested deeper than the limit of 10,000')
    expect(await refusal(chain(10_000, 'oops'))).toContain('line 1')
  })

  test('kinds and the length of a tag', async () => {
    const kinds = (count) => lines(times(count, (id) => ({ type: `k${id}` })))
    expect((await read(kinds(4096))).kinds).toHaveLength(4096)
    expect(await refusal(kinds(4097))).toContain('limit of 4,096 kinds')
    expect(await refusal(lines([{ type: 'x'.repeat(1001) }]))).toContain('limit of 1,000 characters')
  })

  test('values in one document', { timeout: 60_000 }, async () => {
    expect(await refusal(`{"a":[${'0,'.repeat(20_000_001)}`)).toContain('limit of 20,000,000 values')
  })

  test('a file that is too large is refused unread', async () => {
    const file = join(directory, 'sparse.json')
    writeFileSync(file, '')
    truncateSync(file, 2_000_000_001)
    await expect(readTagged(file)).rejects.toThrow('over the limit of 2 GB')
  })

  test('a file that cannot be read', async () => {
    await expect(readTagged(join(directory, 'none.json'))).rejects.toThrow(/cannot read .*none.json: no such file/)
    await expect(readTagged(directory)).rejects.toThrow('it is a directory')
  })
})
