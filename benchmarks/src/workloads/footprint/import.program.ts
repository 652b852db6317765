import type { Trial } from '../../worker/protocol.ts'

/** The import is what is timed. The checksum shows that it gave a library. */
export function imported(_: null, library: { family?: unknown }): Trial {
  return { pass() {}, checksum: () => Number(typeof library.family === 'function') }
}
