import { InputError } from './input-error.ts'

/** Raised after all the text before the faulty bytes has been given out, so that the reader knows the line. */
export class EncodingFault extends Error {}

const SIGNATURE_BYTES = 4

/** Decodes a stream of bytes, in whichever Unicode form its first bytes show. Every line ending becomes `\n`. */
export async function* decode(chunks: AsyncIterable<Buffer>, name: string): AsyncGenerator<string> {
  let head = Buffer.alloc(0)
  let decoder: Decoder | undefined
  for await (const chunk of chunks) {
    if (decoder) {
      yield* decoder.read(chunk, true)
      continue
    }
    head = Buffer.concat([head, chunk])
    if (head.length < SIGNATURE_BYTES) continue
    decoder = new Decoder(encodingOf(head, name))
    yield* decoder.read(head, true)
  }
  yield* decoder ? decoder.read(Buffer.alloc(0), false) : new Decoder(encodingOf(head, name)).read(head, false)
}

function encodingOf(head: Buffer, name: string): string {
  const start = head.toString('hex', 0, SIGNATURE_BYTES)
  if (start.startsWith('1f8b'))
    throw new InputError(`${name} is compressed with gzip. Unpack it, or pipe it through gunzip and read "-".`)
  if (start === '504b0304') throw new InputError(`${name} is a zip archive or a spreadsheet, not JSON.`)
  if (/^(fffe0000|0000feff|(?!00)..000000|000000(?!00)..)$/.test(start))
    throw new InputError(`${name} is in UTF-32. Save it as UTF-8 or UTF-16.`)
  // JSON starts with an ASCII character, so a zero byte beside it gives away UTF-16 that has no byte-order mark.
  if (/^(fffe|(?!00)..00)/.test(start)) return 'utf-16le'
  if (/^(feff|00(?!00))/.test(start)) return 'utf-16be'
  return 'utf-8'
}

class Decoder {
  readonly #strict: InstanceType<typeof TextDecoder>
  // The strict decoder does not say where it failed. The lenient one keeps in step and marks the place.
  readonly #lenient: InstanceType<typeof TextDecoder>
  #afterReturn = false

  constructor(encoding: string) {
    this.#strict = new TextDecoder(encoding, { fatal: true })
    this.#lenient = new TextDecoder(encoding)
  }

  *read(bytes: Buffer, stream: boolean): Generator<string> {
    const text = this.#lenient.decode(bytes, { stream })
    try {
      this.#strict.decode(bytes, { stream })
    } catch {
      yield this.#withNewlines(text.slice(0, Math.max(0, text.indexOf('\ufffd'))))
      throw new EncodingFault(
        `these bytes are not valid ${this.#strict.encoding.toUpperCase()}. Save the file as UTF-8`,
      )
    }
    if (text) yield this.#withNewlines(text)
  }

  #withNewlines(text: string): string {
    const rest = this.#afterReturn && text.startsWith('\n') ? text.slice(1) : text
    this.#afterReturn = text.endsWith('\r')
    return rest.replace(/\r\n?/g, '\n')
  }
}
