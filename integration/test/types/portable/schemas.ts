import { family, familyOf, kind, operation, trait, type Value } from '@polykind/union-dispatch'
import { z } from 'zod'
import { typeOf } from '../same.ts'

const schema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('click'), x: z.number().default(0) }),
  z.object({ type: z.literal('due'), at: z.string().transform((text) => new Date(text)) }),
])

const Given = familyOf<z.output<typeof schema>>()('Given', ['click', 'due'], { tag: 'type', schema })
typeOf(Given.data(Given.make('click')).x).is<number>(true)
typeOf(Given.data(Given.make('due', { at: '' })).at).is<Date>(true)
typeOf(Given.from({ type: 'due', at: '' })).is<Value<typeof Given, 'due'>>(true)
typeOf(Given.unchecked.make('due', { at: new Date() })).is<Value<typeof Given, 'due'>>(true)
// error: 'Date' is not assignable to type 'string'
Given.make('due', { at: new Date() })
// error: 'string' is not assignable to type 'Date'
Given.unchecked.make('due', { at: '' })
// error: not assignable
familyOf<{ type: 'click'; x: string }>()('Other', ['click'], { tag: 'type', schema })

const Declared = family('Declared', { any: trait(), click: kind().is('any'), due: kind() }, { tag: 'type', schema })
operation('when', Declared).cases({ any: (click) => click.x, due: (due) => due.at.getTime() })
typeOf(Declared.data(Declared.make('click')).x).is<number>(true)
typeOf(Declared.data(Declared.make('due', { at: '' }))).is<{ readonly type: 'due'; at: Date }>(true)
// error: Expected 2 arguments
Declared.make('due')
// error: missing kind: due && not in the schema: deu
family('Misspelt', { click: kind(), deu: kind() }, { tag: 'type', schema })
family('Growing', { click: kind() }, { tag: 'type', schema, open: true })

// A kind's schema that names the tag does not have `make` ask for it.
const Members = family('Members', { click: kind(schema.options[0]), due: kind(schema.options[1]) }, { tag: 'type' })
typeOf(Members.data(Members.make('click')).type).is<'click'>(true)
const due = Members.make('due', { at: '' })
typeOf(Members.unchecked.from(Members.toPlain(due))).is<typeof due>(true)
Members.unchecked.make('due', { at: new Date() })
// error: No overload matches
Members.unchecked.from({ type: 'due', at: '' })

declare const message: unknown
if (Members.hasTag(message)) typeOf(Members.from(message)).is<Value<typeof Members>>(true)
if (Given.hasTag(message)) typeOf(Given.from(message)).is<Value<typeof Given>>(true)
