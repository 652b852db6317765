import type { Family, Subject } from '../../subject.ts'

export const retractOf = (subject: Subject) => subject.exports.retract as (family: Family, ...names: string[]) => void
