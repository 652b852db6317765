import { asFunction } from '../call.ts'
import { fail, reject } from '../errors.ts'
import { coreOf, type Representation } from '../family/core.ts'
import type { DeclareOperation } from '../types/builder.ts'
import type { CallPath } from './build.ts'
import type { Definition } from './definition.ts'
import { createOperation } from './operation.ts'
import { readPromotions } from './promotions.ts'

const MAX_DISPATCHED = 4

/** Each step returns a new builder, so a half-built one can be reused. */
function createBuilder(definition: Definition, callPath: CallPath): object {
  const { name, families, conversions } = definition
  const step = (changes?: Partial<Definition>) => createBuilder({ ...definition, ...changes }, callPath)
  return {
    takes: () => step(),
    returns: () => step(),
    symmetric(flip?: unknown) {
      if (families.length !== 2 || families[0] !== families[1]) {
        fail('BAD_DEFINITION', `${name}.symmetric needs two arguments of one family.`)
      }
      return step({ symmetric: true, flip: flip === undefined ? flip : asFunction(flip, `The flip of ${name}`) })
    },
    otherwise: (fallback: unknown) => step({ otherwise: asFunction(fallback, `The argument of ${name}.otherwise`) }),
    promoting: (table: unknown) =>
      step({ conversions: [...conversions, ...readPromotions(`${name}.promoting`, families, table)] }),
    cases: (table: unknown) => createOperation(definition, callPath, table, true),
    partial: (table: unknown) => createOperation(definition, callPath, table, false),
  }
}

/** A strategy's `operation`, from its call path. A second argument is accepted, and not used. */
export function operationFactory<Form extends Representation>(
  callPath: CallPath<Form>,
  _price?: (count: number, dispatched: number) => number,
): DeclareOperation {
  return ((name: string, ...given: unknown[]) => {
    if (typeof name !== 'string') reject("An operation's name", 'a string', name)
    if (given.length > MAX_DISPATCHED) {
      fail('LIMIT_EXCEEDED', `${name} dispatches on ${given.length} arguments; the limit is ${MAX_DISPATCHED}.`)
    }
    const families = (given.length ? given : [undefined]).map((family, at) =>
      coreOf(family, `Family ${at + 1} of ${name}`),
    )
    return createBuilder({ name, families, conversions: [] }, callPath as CallPath)
  }) as unknown as DeclareOperation
}
