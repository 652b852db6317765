import { liveOf, packedOf, type Packed } from '../additions/packed/subject.ts'
import { equal, Mismatch, outcome, same } from '../expect.ts'
import type { Collection, Data, Family, Operation, Subject, View } from '../subject.ts'
import { tableOf, tuples } from '../tables.ts'
import { membersMet, pairsMet, snapshot, type Member, type Snapshot } from './array-model.ts'
import { declare, kindsOf, namesOf, type Hierarchy } from './hierarchy.ts'
import { pick } from './hold.ts'
import type { Interruption, Link, Step } from './script.ts'

type StepOf<Name extends Step['do']> = Extract<Step, { do: Name }>

export type Sort = 'collection' | 'packed' | 'live'

/** A live collection's reference, with the member and the `n` that it was given out for. */
interface Kept {
  readonly data: Data
  readonly member: Member
  readonly n: number
}

/** Larger pair passes are slow, and show nothing new. */
const mostPairs = 2500

/** Does each step to a strategy's collection and to a plain array, and compares the two at every call of a handler. */
export class Lockstep {
  private readonly subject: Subject
  private readonly hierarchy: Hierarchy
  private readonly family: Family
  private readonly collection: Collection
  private readonly everyone: Member[] = []
  /** Each takes one step of an open iterator, and says whether there was a member. */
  private readonly iterators: (() => boolean)[] = []
  /** What the handlers of each running pass call, the innermost last. */
  private readonly listeners: ((args: Data[]) => unknown)[] = []
  /** How often handlers have written to the value with each `n`. Its field `writes` must agree. */
  private readonly writes: number[] = []
  private readonly isPacked: boolean
  private readonly isLive: boolean
  private readonly kept: Kept[] = []
  /** The `n` of each member that a running handler was given. */
  private readonly running: number[] = []
  private nextKept = 0
  private readonly one: Operation
  /** Like `one`, with handlers that only name fields, which a packed collection may treat in another way. */
  private readonly oneByFields: Operation
  private readonly two: Operation
  private made = 0
  private passes = 0

  constructor(subject: Subject, hierarchy: Hierarchy, sort: Sort) {
    this.subject = subject
    this.isPacked = sort !== 'collection'
    this.isLive = sort === 'live'
    this.hierarchy = hierarchy
    this.family = declare(subject, hierarchy)
    this.collection = { collection: subject.collection, packed: packedOf(subject), live: liveOf(subject) }[sort](
      this.family,
    )
    this.one = this.relay([this.family])
    this.oneByFields = subject.operation('relay', this.family).cases({
      _: (data) => {
        const result = this.report([{ n: data.n, writes: (data.writes as number)++ } as unknown as Data])
        ;(data.writes as number)++
        return result
      },
    })
    this.two = this.relay([this.family, this.family])
  }

  take(step: Step): void {
    const { collection, everyone } = this
    const live = everyone.filter((member) => !member.deleted)
    // One pick in eight may be of a member that has gone.
    const choose = (choice: number) => pick(choice % 8 === 7 || live.length === 0 ? everyone : live, choice)
    if (step.do === 'add') {
      for (let added = 0; added < step.count; added++) {
        const content = this.make(step.kind + added + (added >> 2))
        everyone.push({ id: collection.add(content.value), ...content, deleted: false })
      }
    } else if (step.do === 'delete') this.delete(choose(step.member))
    else if (step.do === 'thin')
      live.filter((_, at) => at % step.keepEvery !== 0).forEach((member) => this.delete(member))
    else if (step.do === 'set') this.set(choose(step.member), step.kind)
    else if (step.do === 'clear') {
      collection.clear()
      for (const member of live) member.deleted = true
    } else if (step.do === 'open') this.open(step)
    else if (step.do === 'advance') {
      for (let left = step.count; left > 0 && this.iterators.length > 0; left--) pick(this.iterators, step.iterator)()
    } else if (step.do === 'pass') this.pass(step)
    else if (step.do === 'columns') this.columns(pick(kindsOf(this.hierarchy), step.kind))
    else this.pairs(step)
    equal(collection.size, everyone.filter((member) => !member.deleted).length, `the size after ${step.do}`)
    for (let left = Math.min(6, this.kept.length); left > 0; left--) this.use(pick(this.kept, (this.nextKept += 37)))
  }

  /** Runs out the open iterators, and looks up every id. */
  finish(): void {
    for (const view of [[], ['grouped']] satisfies Link[][]) this.open({ do: 'open', view, method: 'entries' })
    for (const advance of this.iterators) while (advance());
    for (const { id, n, value, deleted } of this.everyone) {
      const found = this.collection.get(id)
      same(this.identity(found), deleted ? undefined : this.identity(value), `get(${id})`)
      if (!deleted) equal(this.family.data(found).writes, this.writes[n], `the writes to ${id}`)
    }
    for (const kept of this.kept) this.use(kept)
    equal(new Set(this.everyone.map(({ id }) => id)).size, this.everyone.length, 'distinct ids')
  }

  /** An operation with a case for every combination of kinds, which checks that it got the kinds it is for. */
  private relay(families: Family[]): Operation {
    const handlerFor =
      (kinds: string[]) =>
      (...args: Data[]) => {
        equal(
          args.map(({ kind }) => kind),
          kinds,
          'the kinds that a case got',
        )
        for (const data of args) this.keep(data)
        const result = this.report(
          args.map((data) => ({ n: data.n, writes: (data.writes as number)++ }) as unknown as Data),
        )
        for (const data of args) (data.writes as number)++
        return result
      }
    const signatures = tuples(families.map(() => kindsOf(this.hierarchy)))
    return this.subject
      .operation('relay', ...families)
      .cases(tableOf(signatures.map((kinds) => [kinds, handlerFor(kinds)])))
  }

  /** A handler calls this with what it read, between one write to each argument and another. */
  private report(args: Data[]): unknown {
    for (const { n, writes } of args) equal(writes, this.writes[n]!++, `the writes that a handler sees in ${n}`)
    this.running.push(...args.map(({ n }) => n))
    const result = this.listeners.at(-1)?.(args)
    this.running.length -= args.length
    for (const { n } of args) this.writes[n]!++
    return result
  }

  private keep(data: Data): void {
    if (!this.isLive || this.kept.length > 400) return
    const { n } = data
    this.kept.push({ data, n, member: this.everyone.find((member) => member.n === n)! })
  }

  /** Writes through a kept reference. That works while its member is there, or while a handler is running on it. */
  private use({ data, member, n }: Kept): void {
    const isThere = !member.deleted && member.n === n
    equal(
      outcome(this.subject, () => [data.n, (data.writes as number)++]),
      isThere || this.running.includes(n) ? [n, this.writes[n]!++] : 'UNKNOWN_ID',
      `a kept reference to ${n}`,
    )
    equal((this.collection as Packed).idOf(data), isThere ? member.id : undefined, `the id of a kept reference to ${n}`)
  }

  /** What to compare of a value or its data: the thing itself; or in a packed collection, its kind and `n`. */
  private identity(member: unknown): unknown {
    if (!this.isPacked || member === undefined) return member
    return outcome(this.subject, () => this.label(member))
  }

  /** The identity that a pass's result must have. A reference to a member that has gone since cannot be read. */
  private identityAfterPass(value: unknown): unknown {
    const { n } = this.family.data(value)
    const isThere = this.everyone.some((member) => member.n === n && !member.deleted) || this.running.includes(n)
    return this.isLive && !isThere ? 'UNKNOWN_ID' : this.identity(value)
  }

  private label(member: unknown): string {
    const { kind, n } = this.family.has(member) ? this.family.data(member) : (member as Data)
    return `${kind} ${n}`
  }

  private columns(kind: string): void {
    const { size, fields, ids } = (this.collection as Packed).columns(kind)
    const expected = this.everyone.filter((member) => !member.deleted && member.kind === kind)
    const found = Array.from({ length: size }, (_, at) => `${fields.n![at]} ${fields.writes![at]}`)
    equal(found.sort(), expected.map(({ n }) => `${n} ${this.writes[n]}`).sort(), `the columns of ${kind}`)
    if (!this.isLive) return
    const nOf = (id: number) => expected.find((member) => member.id === id)?.n
    equal(
      ids.map(nOf),
      Array.from({ length: size }, (_, at) => fields.n![at]),
      `the ids of ${kind}`,
    )
  }

  /** A packed collection chooses the order within each kind, so the model takes that from it. */
  private inOwnOrder(view: View, began: Snapshot): Snapshot {
    const byId = new Map(began.members.map((member) => [member.id, member]))
    const members = Array.from(view.entries(), ([id]) => byId.get(id)!)
    equal(new Set(members).size, members.length, 'distinct members')
    equal(
      members.map((member) => member?.kind),
      began.members.map(({ kind }) => kind),
      'the kinds in a packed view',
    )
    return { ...began, members }
  }

  private make(choice: number) {
    const kind = pick(kindsOf(this.hierarchy), choice)
    const n = ++this.made
    this.writes[n] = 0
    return { kind, n, value: this.family.make(kind, { n, writes: 0 }) }
  }

  private delete(member: Member): void {
    equal(this.collection.delete(member.id), !member.deleted, `delete(${member.id})`)
    member.deleted = true
  }

  private set(member: Member, choice: number): void {
    const content = this.make(choice)
    const result = outcome(this.subject, () => this.collection.set(member.id, content.value) && 'done')
    equal(result, member.deleted ? 'UNKNOWN_ID' : 'done', `set(${member.id})`)
    Object.assign(member, content)
  }

  private begin(links: readonly Link[]) {
    const view = links.reduce<View>(
      (from, link) => (link === 'grouped' ? from.grouped() : from.only(pick(namesOf(this.hierarchy), link))),
      this.collection,
    )
    const began = snapshot(this.hierarchy, this.everyone, this.isPacked ? [...links, 'grouped'] : links)
    equal(view.size, began.members.length, 'the size of a view')
    return { view, began: this.isPacked ? this.inOwnOrder(view, began) : began }
  }

  private open({ view: links, method }: StepOf<'open'>): void {
    const { view, began } = this.begin(links)
    const expected = membersMet(began)
    const iterator: Iterator<unknown> = method === 'values' ? view[Symbol.iterator]() : view[method]()
    this.iterators.push(() => {
      const member = expected.next().value
      const item =
        member &&
        { values: member.value, entries: [member.id, member.value], data: this.family.data(member.value) }[method]
      const { done = false, value } = iterator.next()
      const identify = (given: unknown) =>
        [given].flat().map((part) => (typeof part === 'number' ? part : this.identity(part)))
      equal([done, identify(value)], [!member, identify(item)], `the next of ${method}`)
      if (member && method === 'data') this.keep(value as Data)
      return !done
    })
  }

  /** Runs a pass whose handlers call `meet`, and then take the steps that are due. */
  private listen<Result>(during: readonly Interruption[], meet: (args: Data[]) => unknown, run: () => Result): Result {
    let calls = 0
    this.listeners.push((args) => {
      const result = meet(args)
      const now = calls++
      for (const { at, step } of during) if (at === now) this.take(step)
      return result
    })
    const result = run()
    this.listeners.pop()
    return result
  }

  private pass({ view: links, method, plain, during }: StepOf<'pass'>): void {
    const { view, began } = this.begin(links)
    const expected = membersMet(began)
    const met: Member[] = []
    const op = plain ? (value: unknown) => this.one(value) : this.passes++ % 3 ? this.oneByFields : this.one
    const result = this.listen(
      during,
      ([data]) => {
        const member = expected.next().value
        equal(data?.n, member?.n, `the next member in ${method}`)
        met.push({ ...member! })
        return member!.n % 3
      },
      () => (method === 'reduce' ? view.reduce(op, (text, each) => text + String(each), '') : view[method](op)),
    )
    equal(
      Array.from(expected, ({ n }) => n),
      [],
      `the members that ${method} missed`,
    )
    const results = met.map(({ n }) => n % 3)
    const outcomes = {
      forEach: undefined,
      map: results,
      filter: met.filter(({ n }) => n % 3).map(({ value }) => this.identityAfterPass(value)),
      sum: results.reduce((total, each) => total + each, 0),
      reduce: results.join(''),
    }
    const got = method === 'filter' ? (result as unknown[]).map((value) => this.identity(value)) : result
    equal(got, outcomes[method], `the result of ${method}`)
  }

  private pairs({ view: links, other: otherLinks, method, during }: StepOf<'pairs'>): void {
    const rows = this.begin(links)
    const columns = method === 'forEachAcross' ? this.begin(otherLinks) : rows
    if (rows.began.members.length * columns.began.members.length > mostPairs) return
    const inOrder = !rows.began.grouped && !columns.began.grouped
    const expected = pairsMet(rows.began, columns.began)
    // Where the order is open, any waiting pair may come next, and those that no edit touched must all come.
    const waiting = new Map(
      Array.from(pairsMet(rows.began, columns.began), ([a, b]) => [`${a.id} ${b.id}`, { a, b, ns: [a.n, b.n] }]),
    )
    const found: unknown[][] = []
    const meet = (args: Data[]) => {
      const ns = args.map(({ n }) => n)
      if (inOrder)
        equal(
          ns,
          expected.next().value?.map(({ n }) => n),
          `the next pair in ${method}`,
        )
      const [a, b] = [rows.began, columns.began].map(({ members, holds }, at) =>
        members.find((member) => member.n === ns[at] && holds(member)),
      )
      if (!a || !b || !waiting.delete(`${a.id} ${b.id}`))
        throw new Mismatch(`a pair that ${method} has yet to meet`, String(ns))
      return (a.n + b.n) % 5 === 0 && found.push([a.value, b.value])
    }
    const result = this.listen(during, meet, (): void | unknown[][] =>
      method === 'forEachAcross' ? rows.view.forEachAcross(columns.view, this.two) : rows.view[method](this.two),
    )
    const missed = inOrder
      ? [...expected].map((pair) => pair.map(({ n }) => n))
      : [...waiting.values()]
          .filter(({ a, b, ns }) => !a.deleted && !b.deleted && String(ns) === String([a.n, b.n]))
          .map(({ ns }) => ns)
    equal(missed, [], `the pairs that ${method} missed`)
    const got = (result as unknown[][] | undefined)?.map((pair) => pair.map((value) => this.identity(value)))
    equal(
      got,
      method === 'findPairs' ? found.map((pair) => pair.map((value) => this.identityAfterPass(value))) : undefined,
      `the result of ${method}`,
    )
  }
}
