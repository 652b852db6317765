/** Raised after all the text before the faulty bytes has been given out, so that the reader knows the line. */
export class EncodingFault extends Error {}

/** Decodes a stream of bytes, in whichever Unicode form its first chunk shows. Every line ending becomes `\n`. */
export async function* decode(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let decoder: Decoder | undefined
  for await (const chunk of chunks) yield* (decoder ??= new Decoder(encodingOf(chunk))).read(chunk, true)
  if (decoder) yield* decoder.read(Buffer.alloc(0), false)
}

/** The encoding that a text's first bytes show. */
export function encodingOf(head: Buffer): string {
  const start = head.toString('hex', 0, 2)
  // JSON starts with an ASCII character, so a zero byte beside it gives away UTF-16 that has no byte-order mark.
  if (/^(fffe|(?!00)[0-7].00)/.test(start)) return 'utf-16le'
  if (/^(feff|00(?!00)[0-7])/.test(start)) return 'utf-16be'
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
