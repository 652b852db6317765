import { parse } from 'acorn'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { describe, expect, test } from 'vitest'
import { describeInput } from '../../src/input/index.ts'
import { countsOf, lines, read, refusal, times } from './reading.ts'

const user = (id) => ({ type: ['User', 'Bot', 'Organization'][id % 3], id })
const event = (id) => ({ type: id % 4 ? 'push' : 'issue', id, actor: user(id), repo: { owner: user(id + 1) } })
const hook = (id) => ({ action: id % 4 ? 'push' : 'issue', sender: user(id), repo: { owner: user(id + 1) } })
const events = times(12, event)
const hooks = times(12, hook)

describe('a list of records is counted by its own tag', () => {
  const each = (change) => lines(events.map((record, id) => ({ ...record, ...change(id) })))
  test.each([
    ['JSON Lines', lines(events), 'type'],
    ['an array', JSON.stringify(events), 'type'],
    ['a wrapper', JSON.stringify({ meta: { page: 1 }, data: { items: events } }), 'type'],
    ['pages', lines([{ items: events.slice(0, 5) }, { items: events.slice(5) }]), 'type'],
    ['a dictionary', JSON.stringify({ ...events }), 'type'],
    ['an envelope on each line', lines(events.map((payload, t) => ({ t, level: 'info', payload }))), 'type'],
    [
      'a usual name inside',
      each((id) => ({ a: { kind: id % 2 }, b: { kind: 2 }, c: { kind: 3 }, d: { kind: 3 } })),
      'type',
    ],
    ["attachments that have a record's tag", each((id) => ({ cause: { type: 'push', at: id } })), 'type'],
    ['attachments with attachments', each(() => ({ card: { type: 'visa', wallet: { type: 'phone' } } })), 'type'],
    ['a point on a map', each(() => ({ place: { type: 'Point', coordinates: [1, 2] } })), 'type'],
    ['webhooks', lines(hooks), 'action'],
    ['wrapped webhooks', JSON.stringify({ object: 'list', data: hooks }), 'action'],
    ['webhooks in a tagged batch', JSON.stringify({ type: 'batch', events: hooks }), 'action'],
    ['webhooks that all have one type', lines(hooks.map((record) => ({ type: 'hook', ...record }))), 'action'],
  ])('%s', async (_, text, tag) => {
    const input = await read(text)
    expect([input.tag, countsOf(input)]).toEqual([tag, { push: 9, issue: 3 }])
    expect(input.objects.map((object) => object[tag])).toEqual(events.map(({ type }) => type))
  })

  test('also when the tag is given, and the counts are told', async () => {
    expect(describeInput(await read(lines(events), { tag: 'type' })).slice(2)).toEqual([
      'Counted: 12 top-level and 0 nested (--objects top).',
      'Left out: 24 nested objects with a tag in "type", which --objects all would count.',
    ])
  })

  test('an attachment does not stand in for a record without a tag', async () => {
    const records = [...events, { actor: user(0) }]
    for (const text of [lines(records), JSON.stringify({ data: records })])
      expect(await read(text)).toMatchObject({ total: 12, untagged: 1, outside: { nested: 25 } })
  })

  test('a tag that only nested objects have can be asked for', async () => {
    expect(countsOf(await read(lines(hooks), { tag: 'type' }))).toEqual({ User: 8, Bot: 8, Organization: 8 })
  })

  test('several lists in one document all count', async () => {
    const scene = { shapes: [{ type: 'a' }, { type: 'b' }], more: { lights: [{ type: 'c' }, { type: 'c' }] } }
    expect(countsOf(await read(JSON.stringify(scene)))).toEqual({ a: 1, b: 1, c: 2 })
  })
})

describe('every node of a tree is counted', () => {
  const program = (source) => parse(source, { ecmaVersion: 2022 })
  const source = 'const a = 1; let b = a + 2; var c; f(a); function f(x) { return g(x, [b]) }'
  const bare = (value) => JSON.stringify(value, (key, part) => (/^(start|end|position)$/.test(key) ? undefined : part))
  const markdown = fromMarkdown('# a\n\nb\n\n'.repeat(10))
  const number = { type: 'number', value: 1 }
  const binary = (type, left, right) => ({ type, left, right })
  const point = { type: 'Point', coordinates: [1, 2] }
  const features = times(12, (id) => ({ type: 'Feature', id: id % 2, properties: { kind: id % 3 }, geometry: point }))

  test.each([
    ['a program', JSON.stringify(program(source))],
    ['a program without positions', bare(program(source))],
    ['its statements', lines(program(source).body)],
    ['its statements without positions', bare(program(source).body)],
    ['declarations alone', lines(program('const a = 1; let b; var c; let d').body)],
    ['programs', lines([program(source), { ...program('a'), sourceType: 'module' }])],
    ['programs with their file names', lines(['a', source].map((text) => ({ file: text, ast: program(text) })))],
    ['Markdown', bare(markdown)],
    ['its blocks', bare(markdown.children)],
    ['expressions', lines([binary('add', number, number), binary('times', binary('add', number, number), number)])],
    ['groups of shapes', lines([{ type: 'dot' }, { type: 'group', members: [{ type: 'dot' }, { type: 'line' }] }])],
    ['a feature collection', JSON.stringify({ type: 'FeatureCollection', features })],
    ['features on lines', lines(features)],
  ])('%s', async (_, text) => {
    expect(await read(text)).toMatchObject({ tag: 'type', total: text.match(/"type":/g).length })
  })

  test("a feature's properties are no geometry", async () => {
    const quakes = features.map((feature) => ({ ...feature, properties: { type: 'earthquake' } }))
    const text = JSON.stringify({ type: 'FeatureCollection', crs: { type: 'name' }, features: quakes })
    const input = await read(text)
    expect(countsOf(input)).toEqual({ FeatureCollection: 1, Feature: 12, Point: 12 })
    expect(input.outside).toEqual({ topLevel: 0, nested: 13 })
    expect(countsOf(await read(text, { objects: '.features.properties' }))).toEqual({ earthquake: 12 })
  })
})

describe('doubt is put as a question, whose answers work', () => {
  test.each([
    ['records of one kind', lines(times(6, (id) => ({ type: 'push', actor: user(id) }))), ['top', 'all']],
    ['records inside some records', lines(events.map((each) => ({ ...each, cause: event(1) }))), ['top', 'all']],
    ['few records with a tag', lines([...events, ...hooks, ...hooks]), ['top', 'outermost'], 'type'],
    ['a tagged batch', JSON.stringify({ type: 'batch', events }), ['.events', 'all']],
    [
      'two families side by side',
      lines(times(6, (id) => ({ what: { type: `e${id % 2}` }, who: user(id) }))),
      ['.what', '.who', 'outermost'],
    ],
  ])('%s', async (_, text, choices, tag) => {
    const offered = [...(await refusal(text, { tag })).matchAll(/--objects (\S+) \((\d+) kind/g)]
    expect(offered.map(([, choice]) => choice)).toEqual(choices)
    for (const [, objects, kinds] of offered) expect((await read(text, { tag, objects })).kinds).toHaveLength(+kinds)
  })

  test.each([
    ['one action throughout', (id) => ({ action: 'opened', sender: user(id) }), 'action'],
    ['an action on some records', (id) => ({ ...(id < 4 && { action: `a${id % 2}` }), sender: user(id) }), 'action'],
    ['an odd name that foretells', (id) => ({ verb: `v${id % 2}`, [`x${id % 2}`]: 1, sender: user(id) }), 'verb'],
    ['an odd name over a constant', (id) => ({ verb: `v${id % 2}`, sender: user(0) }), 'verb'],
    ['a tag beside the nested one', (id) => ({ what: { action: `a${id % 2}` }, sender: user(id) }), 'action'],
    ['a few large containers', (id) => ({ layerType: `l${id % 2}`, members: times(60, user) }), 'layerType'],
  ])('%s', async (_, make, field) => {
    const text = lines(times(12, make))
    const message = await refusal(text)
    for (const part of [`"${field}"`, '"type"', '--tag FIELD']) expect(message).toContain(part)
    expect((await read(text, { tag: field })).tag).toBe(field)
  })
})

describe('--objects', () => {
  test.each([
    ['top', 12, 0],
    ['.', 12, 0],
    ['outermost', 12, 0],
    ['nested', 24, 24],
    ['all', 36, 24],
    ['.repo.owner', 12, 12],
    ['.[].repo[].owner', 12, 12],
  ])('%s', async (objects, total, nested) => {
    expect(await read(lines(events), { objects })).toMatchObject({ tag: 'type', total, nested })
  })

  test('the tag is looked for among the chosen objects', async () => {
    expect((await read(lines(hooks), { objects: 'top' })).tag).toBe('action')
    expect((await read(lines(hooks), { objects: '.sender' })).tag).toBe('type')
  })

  test('a wrong value is answered with right ones', async () => {
    expect(await refusal(lines(events), { objects: 'actor' })).toContain('takes top, nested, outermost, all, or a path')
    for (const tag of [undefined, 'type'])
      expect(await refusal(lines(events), { objects: '.acter', tag })).toContain('top, .actor, .repo, .repo.owner.')
  })
})
