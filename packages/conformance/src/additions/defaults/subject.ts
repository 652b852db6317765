import type { Declaration, Subject } from '../../subject.ts'

/** It is a symbol, but the suite's tables are typed by strings. */
export const sameKindOf = (subject: Subject) => subject.exports.sameKind as string

export const wrapperOf = (subject: Subject) =>
  subject.exports.wrapper as (declaration: Declaration, field: string) => Declaration
