import { Option } from 'commander'
import { SCOPE_CHOICES } from './scope.ts'

/** `--objects`, for each command that reads a file. Its value goes to `readTagged` as it is. */
export function objectsOption(): Option {
  return new Option('--objects <which>', `which of the file's objects count: ${SCOPE_CHOICES} (default: detected)`)
}
