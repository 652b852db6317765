import type { Branch, Ending, Fallback, Handler, Head, LooseBranch, Tail } from './branch.ts'
import type { Covering } from './coverage.ts'

/**
 * The arguments of a `when` that is spread or too long to narrow. If `Count` is one that has a signature of its own,
 * this one takes no arguments, so that it neither accepts what that one refused nor adds to its error.
 */
export type LooseParts<Count, Parts extends unknown[]> = [Count] extends [2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11]
  ? [Count] extends [unknown]
    ? []
    : never[] & { length: Count }
  : Parts

/**
 * The type of `when`. `Data` and `Further` come from the place where the result is put. The compiler infers a test
 * before its handler only if each has a type parameter of its own, so there is a signature for each count of branches.
 */
// prettier-ignore
export interface When {
  /** One branch, and a fallback or `exhaustive`. */
  <
    Own extends unknown[], Data = Head<Own>, Further extends unknown[] = Tail<Own>,
    const Test1 = unknown,
    Out1 = never, Out = never, IsExhaustive = false,
  >(
    this: Covering<IsExhaustive, Data, [Test1]>,
    one: Branch<Data, Further, Test1, Out1>,
    fallback: Fallback<Data, Further, Own, Out> & Ending<IsExhaustive>,
  ): (data: Data, ...further: Further) => Out1 | Out
  /** Two branches, and a fallback or `exhaustive`. */
  <
    Own extends unknown[], Data = Head<Own>, Further extends unknown[] = Tail<Own>,
    const Test1 = unknown, const Test2 = unknown,
    Out1 = never, Out2 = never, Out = never, IsExhaustive = false,
  >(
    this: Covering<IsExhaustive, Data, [Test1, Test2]>,
    one: Branch<Data, Further, Test1, Out1>, two: Branch<Data, Further, Test2, Out2>,
    fallback: Fallback<Data, Further, Own, Out> & Ending<IsExhaustive>,
  ): (data: Data, ...further: Further) => Out1 | Out2 | Out
  /** Three branches, and a fallback or `exhaustive`. */
  <
    Own extends unknown[], Data = Head<Own>, Further extends unknown[] = Tail<Own>,
    const Test1 = unknown, const Test2 = unknown, const Test3 = unknown,
    Out1 = never, Out2 = never, Out3 = never, Out = never, IsExhaustive = false,
  >(
    this: Covering<IsExhaustive, Data, [Test1, Test2, Test3]>,
    one: Branch<Data, Further, Test1, Out1>, two: Branch<Data, Further, Test2, Out2>,
    three: Branch<Data, Further, Test3, Out3>,
    fallback: Fallback<Data, Further, Own, Out> & Ending<IsExhaustive>,
  ): (data: Data, ...further: Further) => Out1 | Out2 | Out3 | Out
  /** Four branches, and a fallback or `exhaustive`. */
  <
    Own extends unknown[], Data = Head<Own>, Further extends unknown[] = Tail<Own>,
    const Test1 = unknown, const Test2 = unknown, const Test3 = unknown, const Test4 = unknown,
    Out1 = never, Out2 = never, Out3 = never, Out4 = never, Out = never, IsExhaustive = false,
  >(
    this: Covering<IsExhaustive, Data, [Test1, Test2, Test3, Test4]>,
    one: Branch<Data, Further, Test1, Out1>, two: Branch<Data, Further, Test2, Out2>,
    three: Branch<Data, Further, Test3, Out3>, four: Branch<Data, Further, Test4, Out4>,
    fallback: Fallback<Data, Further, Own, Out> & Ending<IsExhaustive>,
  ): (data: Data, ...further: Further) => Out1 | Out2 | Out3 | Out4 | Out
  /** Five branches, and a fallback or `exhaustive`. */
  <
    Own extends unknown[], Data = Head<Own>, Further extends unknown[] = Tail<Own>,
    const Test1 = unknown, const Test2 = unknown, const Test3 = unknown, const Test4 = unknown,
    const Test5 = unknown,
    Out1 = never, Out2 = never, Out3 = never, Out4 = never, Out5 = never, Out = never, IsExhaustive = false,
  >(
    this: Covering<IsExhaustive, Data, [Test1, Test2, Test3, Test4, Test5]>,
    one: Branch<Data, Further, Test1, Out1>, two: Branch<Data, Further, Test2, Out2>,
    three: Branch<Data, Further, Test3, Out3>, four: Branch<Data, Further, Test4, Out4>,
    five: Branch<Data, Further, Test5, Out5>,
    fallback: Fallback<Data, Further, Own, Out> & Ending<IsExhaustive>,
  ): (data: Data, ...further: Further) => Out1 | Out2 | Out3 | Out4 | Out5 | Out
  /** Six branches, and a fallback or `exhaustive`. */
  <
    Own extends unknown[], Data = Head<Own>, Further extends unknown[] = Tail<Own>,
    const Test1 = unknown, const Test2 = unknown, const Test3 = unknown, const Test4 = unknown,
    const Test5 = unknown, const Test6 = unknown,
    Out1 = never, Out2 = never, Out3 = never, Out4 = never, Out5 = never, Out6 = never, Out = never,
    IsExhaustive = false,
  >(
    this: Covering<IsExhaustive, Data, [Test1, Test2, Test3, Test4, Test5, Test6]>,
    one: Branch<Data, Further, Test1, Out1>, two: Branch<Data, Further, Test2, Out2>,
    three: Branch<Data, Further, Test3, Out3>, four: Branch<Data, Further, Test4, Out4>,
    five: Branch<Data, Further, Test5, Out5>, six: Branch<Data, Further, Test6, Out6>,
    fallback: Fallback<Data, Further, Own, Out> & Ending<IsExhaustive>,
  ): (data: Data, ...further: Further) => Out1 | Out2 | Out3 | Out4 | Out5 | Out6 | Out
  /** Seven branches, and a fallback or `exhaustive`. */
  <
    Own extends unknown[], Data = Head<Own>, Further extends unknown[] = Tail<Own>,
    const Test1 = unknown, const Test2 = unknown, const Test3 = unknown, const Test4 = unknown,
    const Test5 = unknown, const Test6 = unknown, const Test7 = unknown,
    Out1 = never, Out2 = never, Out3 = never, Out4 = never, Out5 = never, Out6 = never, Out7 = never,
    Out = never, IsExhaustive = false,
  >(
    this: Covering<IsExhaustive, Data, [Test1, Test2, Test3, Test4, Test5, Test6, Test7]>,
    one: Branch<Data, Further, Test1, Out1>, two: Branch<Data, Further, Test2, Out2>,
    three: Branch<Data, Further, Test3, Out3>, four: Branch<Data, Further, Test4, Out4>,
    five: Branch<Data, Further, Test5, Out5>, six: Branch<Data, Further, Test6, Out6>,
    seven: Branch<Data, Further, Test7, Out7>,
    fallback: Fallback<Data, Further, Own, Out> & Ending<IsExhaustive>,
  ): (data: Data, ...further: Further) => Out1 | Out2 | Out3 | Out4 | Out5 | Out6 | Out7 | Out
  /** Eight branches, and a fallback or `exhaustive`. */
  <
    Own extends unknown[], Data = Head<Own>, Further extends unknown[] = Tail<Own>,
    const Test1 = unknown, const Test2 = unknown, const Test3 = unknown, const Test4 = unknown,
    const Test5 = unknown, const Test6 = unknown, const Test7 = unknown, const Test8 = unknown,
    Out1 = never, Out2 = never, Out3 = never, Out4 = never, Out5 = never, Out6 = never, Out7 = never,
    Out8 = never, Out = never, IsExhaustive = false,
  >(
    this: Covering<IsExhaustive, Data, [Test1, Test2, Test3, Test4, Test5, Test6, Test7, Test8]>,
    one: Branch<Data, Further, Test1, Out1>, two: Branch<Data, Further, Test2, Out2>,
    three: Branch<Data, Further, Test3, Out3>, four: Branch<Data, Further, Test4, Out4>,
    five: Branch<Data, Further, Test5, Out5>, six: Branch<Data, Further, Test6, Out6>,
    seven: Branch<Data, Further, Test7, Out7>, eight: Branch<Data, Further, Test8, Out8>,
    fallback: Fallback<Data, Further, Own, Out> & Ending<IsExhaustive>,
  ): (data: Data, ...further: Further) => Out1 | Out2 | Out3 | Out4 | Out5 | Out6 | Out7 | Out8 | Out
  /** Nine branches, and a fallback or `exhaustive`. */
  <
    Own extends unknown[], Data = Head<Own>, Further extends unknown[] = Tail<Own>,
    const Test1 = unknown, const Test2 = unknown, const Test3 = unknown, const Test4 = unknown,
    const Test5 = unknown, const Test6 = unknown, const Test7 = unknown, const Test8 = unknown,
    const Test9 = unknown,
    Out1 = never, Out2 = never, Out3 = never, Out4 = never, Out5 = never, Out6 = never, Out7 = never,
    Out8 = never, Out9 = never, Out = never, IsExhaustive = false,
  >(
    this: Covering<IsExhaustive, Data, [Test1, Test2, Test3, Test4, Test5, Test6, Test7, Test8, Test9]>,
    one: Branch<Data, Further, Test1, Out1>, two: Branch<Data, Further, Test2, Out2>,
    three: Branch<Data, Further, Test3, Out3>, four: Branch<Data, Further, Test4, Out4>,
    five: Branch<Data, Further, Test5, Out5>, six: Branch<Data, Further, Test6, Out6>,
    seven: Branch<Data, Further, Test7, Out7>, eight: Branch<Data, Further, Test8, Out8>,
    nine: Branch<Data, Further, Test9, Out9>,
    fallback: Fallback<Data, Further, Own, Out> & Ending<IsExhaustive>,
  ): (data: Data, ...further: Further) => Out1 | Out2 | Out3 | Out4 | Out5 | Out6 | Out7 | Out8 | Out9 | Out
  /** Ten branches, and a fallback or `exhaustive`. */
  <
    Own extends unknown[], Data = Head<Own>, Further extends unknown[] = Tail<Own>,
    const Test1 = unknown, const Test2 = unknown, const Test3 = unknown, const Test4 = unknown,
    const Test5 = unknown, const Test6 = unknown, const Test7 = unknown, const Test8 = unknown,
    const Test9 = unknown, const Test10 = unknown,
    Out1 = never, Out2 = never, Out3 = never, Out4 = never, Out5 = never, Out6 = never, Out7 = never,
    Out8 = never, Out9 = never, Out10 = never, Out = never, IsExhaustive = false,
  >(
    this: Covering<IsExhaustive, Data, [Test1, Test2, Test3, Test4, Test5, Test6, Test7, Test8, Test9, Test10]>,
    one: Branch<Data, Further, Test1, Out1>, two: Branch<Data, Further, Test2, Out2>,
    three: Branch<Data, Further, Test3, Out3>, four: Branch<Data, Further, Test4, Out4>,
    five: Branch<Data, Further, Test5, Out5>, six: Branch<Data, Further, Test6, Out6>,
    seven: Branch<Data, Further, Test7, Out7>, eight: Branch<Data, Further, Test8, Out8>,
    nine: Branch<Data, Further, Test9, Out9>, ten: Branch<Data, Further, Test10, Out10>,
    fallback: Fallback<Data, Further, Own, Out> & Ending<IsExhaustive>,
  ): (data: Data, ...further: Further) => Out1 | Out2 | Out3 | Out4 | Out5 | Out6 | Out7 | Out8 | Out9 | Out10 | Out
  /** Any number of branches, such as a list built at run time. Their tests do not narrow, and cover nothing. */
  <Data, Further extends unknown[], Outs extends unknown[], Out, Count = number, IsExhaustive = false>(
    this: [IsExhaustive] extends [true] ? 'exhaustive needs one to ten branches, written out' : unknown,
    ...parts: LooseParts<
      Count,
      [...{ [At in keyof Outs]: LooseBranch<Data, Further, Outs[At]> }, Handler<Data, Further, Out> & Ending<IsExhaustive>]
    >
  ): (data: Data, ...further: Further) => Outs[number] | Out
}
