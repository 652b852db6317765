// A configuration file picks a kind by name, and gives its arguments. Both can be wrong, and the user should be told
// how.
import assert from 'node:assert/strict'
import { collection, family, kind, trait, type Data } from '@polykind/union-dispatch'
import { z } from 'zod'

const Sink = family('Sink', {
  remote: trait(z.object({ host: z.string() })),
  console: kind(),
  file: kind(z.object({ path: z.string() })),
  syslog: kind(z.object({ port: z.number().default(514) })).is('remote'),
  http: kind(z.object({ port: z.number().default(443) })).is('remote'),
})

function load(configuration: string) {
  const entries: unknown[] = JSON.parse(configuration)
  const sinks = entries.map((entry) => Sink.from(entry))
  return collection(Sink, sinks)
}

// A factory for the kinds under one trait.
const connect = (name: Data<typeof Sink, 'remote'>['kind'], host: string) => Sink.make(name, { host })

// ---- Checks ----

const sinks = load('[{ "kind": "file", "path": "app.log" }, { "kind": "syslog", "host": "logs.example.com" }]')
assert.throws(() => load('[{ "kind": "sislog" }]'), { code: 'UNKNOWN_KIND', message: /Did you mean "syslog"/ })
assert.throws(() => load('[{ "kind": "file", "path": 7 }]'), { code: 'INVALID_FIELDS', message: /path/ })

sinks.add(connect('http', 'example.com'))
// @ts-expect-error: Argument of type '"file"' is not assignable
assert.throws(() => connect('file', 'example.com'), { code: 'INVALID_FIELDS' })

assert.deepEqual(Sink.kinds, ['console', 'file', 'syslog', 'http'])

// A view narrows the collection, and its type.
const paths = [...sinks.only('file').data()].map((file) => file.path)
const addresses = [...sinks.only('remote').data()].map(({ host, port }) => `${host}:${port}`)
assert.deepEqual(paths, ['app.log'])
assert.deepEqual(addresses, ['logs.example.com:514', 'example.com:443'])
