import { family, kind } from '@polykind/union-dispatch'

export const Surface = family('Surface', { terminal: kind(), svg: kind<{ scale: number }>() }, { open: true })
