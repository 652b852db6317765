import { family, kind } from '@polykind/union-dispatch'

export const Drawable = family('Drawable', { line: kind<{ length: number }>(), label: kind<{ text: string }>() })
