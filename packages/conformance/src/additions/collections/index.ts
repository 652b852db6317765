import { equal } from '../../expect.ts'
import type { Topic } from '../../topic.ts'
import { saving } from './saving.ts'
import { searching } from './searching.ts'
import { collectionOf, rulesFor, sceneIn } from './subject.ts'

const section = 'A. Searching and saving collections'

const identity: Topic['rules'] = {
  'idOf gives the first member that is the value, and follows edits'(subject) {
    const { members, values, make, idOf } = sceneIn(subject, collectionOf(subject))
    const [first, second] = values
    const again = members.add(first)
    equal(members.idOf(first), idOf(1))
    equal([members.delete(first), members.idOf(first)], [true, again])
    members.set(idOf(2), first)
    equal([members.idOf(first), members.idOf(second)], [idOf(2), undefined])
    const late = make('circle', 7)
    equal(members.add(late), members.idOf(late))
    members.clear()
    equal(members.idOf(late), undefined)
  },
}

export const topics: readonly Topic[] = [
  { section, rules: { ...rulesFor(searching, collectionOf), ...identity } },
  { section, rules: rulesFor(saving, collectionOf) },
]
