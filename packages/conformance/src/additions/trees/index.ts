import type { Topic } from '../../topic.ts'
import { editing } from './editing.ts'
import { rewriting } from './rewriting.ts'
import { walking } from './walking.ts'

export const topics: readonly Topic[] = [walking, editing, rewriting]
