import type { Define, Value } from '../../contenders/subject.ts'
import type { Trial } from '../../worker/protocol.ts'
import { passTrial } from '../passes.ts'
import type { Shape } from './scene.ts'

type Pairs = [Value, Value][]

export function findIntersecting(scene: Shape[], define: Define<Pairs>): Trial<Pairs> {
  const subject = define()
  const number = (value: Value) => (subject.data(value) as Shape).id + 1
  return {
    ...passTrial(subject, scene.map(subject.from), 60),
    checksum: (found) => found.reduce((total, [a, b]) => total + number(a) * number(b), 0),
  }
}
