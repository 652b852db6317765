import type { Topic } from '../../topic.ts'
import { links } from './links.ts'
import { options } from './options.ts'

export const topics: readonly Topic[] = [options, links]
