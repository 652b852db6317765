import { printable } from './printable.ts'

/** A fault in what the user gave us. The command prints its message, which is one safe line, and no stack. */
export class InputError extends Error {
  override readonly name = 'InputError'
  /** The status that the command exits with. */
  readonly exitCode = 2

  constructor(message: string) {
    super(printable(message))
  }
}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'no such file',
  ENOTDIR: 'part of the path is a file, not a directory',
  EEXIST: 'a file is in the way',
  EISDIR: 'it is a directory, not a file',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  ENOSPC: 'the disk is full',
  EROFS: 'the file system is read-only',
}

/** Turns the system's refusal of a file into an {@link InputError}. Any other error comes back as it is. */
export function explainFileError(error: unknown, doing: string): unknown {
  if (!(error instanceof Error && 'syscall' in error && 'code' in error)) return error
  return new InputError(`cannot ${doing}: ${FILE_FAULTS[String(error.code)] ?? error.message}`)
}
