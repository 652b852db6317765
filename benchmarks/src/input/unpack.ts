import { pipeline, Readable } from 'node:stream'
import { createGunzip } from 'node:zlib'
import { foreignFormat, HEAD_BYTES } from './formats.ts'
import { InputError } from './input-error.ts'

const GZIP = '1f8b'

/** A download is sometimes gzipped once more on its way. */
const MOST_LAYERS = 2

/**
 * The bytes of the text in a stream, with gzip undone. The first chunk is long enough to show the encoding.
 *
 * @throws InputError when the stream is in a format that is not JSON, or its gzip is damaged.
 */
export async function* unpack(source: AsyncIterable<Buffer>, name: string, layers = 0): AsyncGenerator<Buffer> {
  const chunks = withLongHead(source)
  try {
    const { value: head = Buffer.alloc(0) } = await chunks.next()
    async function* whole() {
      yield head
      yield* chunks
    }
    if (head.toString('hex', 0, 2) === GZIP && layers < MOST_LAYERS)
      return yield* unpack(gunzip(whole(), name), name, layers + 1)
    const foreign = foreignFormat(head.subarray(0, HEAD_BYTES), name)
    if (foreign) throw new InputError(`${name}${layers > 0 ? ', once gunzipped,' : ''} ${foreign}`)
    yield* whole()
  } finally {
    await chunks.return(undefined)
  }
}

async function* withLongHead(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer, undefined> {
  const head: Buffer[] = []
  let bytes = 0
  for await (const chunk of source) {
    if (bytes >= HEAD_BYTES) {
      yield chunk
      continue
    }
    head.push(chunk)
    bytes += chunk.length
    if (bytes >= HEAD_BYTES) yield Buffer.concat(head)
  }
  if (bytes < HEAD_BYTES) yield Buffer.concat(head)
}

async function* gunzip(chunks: AsyncIterable<Buffer>, name: string): AsyncGenerator<Buffer> {
  try {
    // Any error of the pipeline also ends its last stream, and is thrown from there.
    yield* pipeline(Readable.from(chunks), createGunzip({ chunkSize: 1 << 16 }), () => {})
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    if (code === 'Z_BUF_ERROR')
      throw new InputError(`${name} is a gzip file that ends early. It was cut short, or is still being written.`)
    throw code?.startsWith('Z_') ? new InputError(`${name} is a damaged gzip file (${message}).`) : error
  }
}
