import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { basename } from 'node:path'
import { Census, type Choices } from './census.ts'
import { decode, EncodingFault } from './decode.ts'
import { SyntaxFault } from './diagnose.ts'
import { explainFileError, InputError } from './input-error.ts'
import { LIMITS } from './limits.ts'
import { Splitter } from './splitter.ts'
import type { TaggedInput } from './tagged-input.ts'
import { unpack } from './unpack.ts'

/**
 * Reads the tagged objects in a file of JSON or JSON Lines, gzipped or not, or in standard input for `-`.
 *
 * @throws InputError for anything wrong with the file.
 */
export async function readTagged(file: string, choices: Choices = {}): Promise<TaggedInput> {
  const name = file === '-' ? 'standard input' : file
  try {
    if (file === '-' && process.stdin.isTTY) throw new InputError('"-" reads standard input, but nothing is piped in.')
    if (file !== '-') checkBytes((await stat(file)).size, name)
    const input = await readStream(file === '-' ? process.stdin : createReadStream(file), name, choices)
    return { ...input, source: basename(name) }
  } catch (error) {
    throw explainFileError(error, `read ${name}`)
  }
}

/** The work of {@link readTagged}, on bytes from anywhere. `name` stands in messages. */
export async function readStream(
  chunks: AsyncIterable<Buffer>,
  name: string,
  choices: Choices = {},
): Promise<TaggedInput> {
  const census = new Census(name, choices)
  const splitter = new Splitter((value) => census.add(value))
  let bytes = 0
  async function* metered() {
    for await (const chunk of unpack(chunks, name)) {
      checkBytes((bytes += chunk.length), name)
      yield chunk
    }
  }
  try {
    for await (const text of decode(metered())) splitter.write(text)
    splitter.end()
  } catch (error) {
    if (!(error instanceof SyntaxFault || error instanceof EncodingFault)) throw error
    const { line, column } = error instanceof SyntaxFault ? error.place : splitter.place
    throw new InputError(`${name}, line ${line}, column ${column}: ${error.message}`)
  }
  return { source: name, bytes, ...census.result() }
}

function checkBytes(bytes: number, name: string): void {
  if (bytes > LIMITS.bytes)
    throw new InputError(
      `${name} is over the limit of ${LIMITS.bytes / 1e9} GB. Use a part of it, such as its first lines.`,
    )
}
