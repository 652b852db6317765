import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'

const POLICY = "default-src 'none'; connect-src 'self'; worker-src 'self'; script-src 'self'"
const TYPES: Record<string, string> = { html: 'text/html', js: 'text/javascript', json: 'application/json' }

export interface Served {
  content: string | Uint8Array
  /** Whether its content security policy lets code be generated. */
  lenient?: boolean
}

/** Serves `files`, by their paths and nothing else, to this machine alone. */
export async function serve(files: ReadonlyMap<string, Served>): Promise<{ origin: string; close(): void }> {
  const server = createServer(({ url = '' }, response) => {
    const file = files.get(url)
    if (!file) return void response.writeHead(404).end()
    response.writeHead(200, {
      'Content-Type': `${TYPES[url.slice(url.lastIndexOf('.') + 1)]}; charset=utf-8`,
      'Content-Security-Policy': file.lenient ? `${POLICY} 'unsafe-eval'` : POLICY,
      // Isolation gives a page a fine clock and shared memory.
      'Cross-Origin-Opener-Policy': 'same-origin',
      'Cross-Origin-Embedder-Policy': 'require-corp',
      // A cached script could bring its compiled code with it.
      'Cache-Control': 'no-store',
    })
    response.end(file.content)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  }
}
