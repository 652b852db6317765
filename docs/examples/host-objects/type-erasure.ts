// With `foreign`, a host object or a primitive is the data, and no prototype is touched. You name its kind, which the
// compiler checks and the run time does not.
import assert from 'node:assert/strict'
import { collection, family, foreign, operation, wrap } from '@polykind/type-erasure'

const Host = family('Host', { date: foreign<Date>(), url: foreign<URL>(), count: foreign<bigint>() })

const describe = operation('describe', Host).cases({
  date: (date) => date.getUTCFullYear(),
  url: (url) => url.hostname,
  count: (count) => count + 1n,
})

const url = new URL('https://example.com/')
const members = collection(Host, [
  wrap(Host, 'url', url),
  wrap(Host, 'date', new Date('2001-09-09')),
  wrap(Host, 'count', 3n),
])
assert.deepEqual(members.map(describe), ['example.com', 2001, 4n])
assert.equal([...members.only('url').data()][0], url)

// @ts-expect-error: Argument of type 'URL' is not assignable to parameter of type 'Date'
wrap(Host, 'date', url)

// @ts-expect-error: Argument of type '"ulr"' is not assignable
assert.throws(() => wrap(Host, 'ulr', url), { code: 'UNKNOWN_KIND' })
