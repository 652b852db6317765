import type { Job } from './protocol.ts'

/** Imports a job's program and calls its default export. `read` gives the text at a URL. */
export async function load(
  job: Job,
  read: (url: string) => string | Promise<string>,
): Promise<{ given: unknown; importMs: number }> {
  const start = performance.now()
  const program = (await import(job.program)) as { default: (input: unknown) => unknown }
  const importMs = performance.now() - start
  const input: unknown = job.input === undefined ? undefined : JSON.parse(await read(job.input))
  return { given: await program.default(input), importMs }
}
