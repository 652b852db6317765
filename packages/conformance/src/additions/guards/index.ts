import type { Topic } from '../../topic.ts'
import { branches } from './branches.ts'
import { patterns } from './patterns.ts'

export const topics: readonly Topic[] = [branches, patterns]
