import type { Branch, Fallback, Handler, Head, LooseBranch, Tail } from './branch.ts'

/**
 * The type of `when`. `Data` and `Further` come from the place where the result is put. The compiler infers a test
 * before its handler only if each has a type parameter of its own, so there is a signature for each count of branches.
 */
// prettier-ignore
export interface When {
  /** One branch and a fallback. */
  <
    Own extends unknown[], Data = Head<Own>, Further extends unknown[] = Tail<Own>,
    const Test1 = unknown, Out1 = unknown, Out = unknown,
  >(
    one: Branch<Data, Further, Test1, Out1>, fallback: Fallback<Data, Further, Own, Out>,
  ): (data: Data, ...further: Further) => Out1 | Out
  /** Two branches and a fallback. */
  <
    Own extends unknown[], Data = Head<Own>, Further extends unknown[] = Tail<Own>,
    const Test1 = unknown, const Test2 = unknown, Out1 = unknown, Out2 = unknown, Out = unknown,
  >(
    one: Branch<Data, Further, Test1, Out1>, two: Branch<Data, Further, Test2, Out2>,
    fallback: Fallback<Data, Further, Own, Out>,
  ): (data: Data, ...further: Further) => Out1 | Out2 | Out
  /** Three branches and a fallback. */
  <
    Own extends unknown[], Data = Head<Own>, Further extends unknown[] = Tail<Own>,
    const Test1 = unknown, const Test2 = unknown, const Test3 = unknown, Out1 = unknown, Out2 = unknown, Out3 = unknown, Out = unknown,
  >(
    one: Branch<Data, Further, Test1, Out1>, two: Branch<Data, Further, Test2, Out2>,
    three: Branch<Data, Further, Test3, Out3>, fallback: Fallback<Data, Further, Own, Out>,
  ): (data: Data, ...further: Further) => Out1 | Out2 | Out3 | Out
  /** Four branches and a fallback. */
  <
    Own extends unknown[], Data = Head<Own>, Further extends unknown[] = Tail<Own>,
    const Test1 = unknown, const Test2 = unknown, const Test3 = unknown, const Test4 = unknown, Out1 = unknown, Out2 = unknown, Out3 = unknown, Out4 = unknown, Out = unknown,
  >(
    one: Branch<Data, Further, Test1, Out1>, two: Branch<Data, Further, Test2, Out2>,
    three: Branch<Data, Further, Test3, Out3>, four: Branch<Data, Further, Test4, Out4>,
    fallback: Fallback<Data, Further, Own, Out>,
  ): (data: Data, ...further: Further) => Out1 | Out2 | Out3 | Out4 | Out
  /** Five branches and a fallback. */
  <
    Own extends unknown[], Data = Head<Own>, Further extends unknown[] = Tail<Own>,
    const Test1 = unknown, const Test2 = unknown, const Test3 = unknown, const Test4 = unknown, const Test5 = unknown, Out1 = unknown, Out2 = unknown, Out3 = unknown,
    Out4 = unknown, Out5 = unknown, Out = unknown,
  >(
    one: Branch<Data, Further, Test1, Out1>, two: Branch<Data, Further, Test2, Out2>,
    three: Branch<Data, Further, Test3, Out3>, four: Branch<Data, Further, Test4, Out4>,
    five: Branch<Data, Further, Test5, Out5>, fallback: Fallback<Data, Further, Own, Out>,
  ): (data: Data, ...further: Further) => Out1 | Out2 | Out3 | Out4 | Out5 | Out
  /** Six branches and a fallback. */
  <
    Own extends unknown[], Data = Head<Own>, Further extends unknown[] = Tail<Own>,
    const Test1 = unknown, const Test2 = unknown, const Test3 = unknown, const Test4 = unknown, const Test5 = unknown, const Test6 = unknown,
    Out1 = unknown, Out2 = unknown, Out3 = unknown, Out4 = unknown, Out5 = unknown, Out6 = unknown, Out = unknown,
  >(
    one: Branch<Data, Further, Test1, Out1>, two: Branch<Data, Further, Test2, Out2>,
    three: Branch<Data, Further, Test3, Out3>, four: Branch<Data, Further, Test4, Out4>,
    five: Branch<Data, Further, Test5, Out5>, six: Branch<Data, Further, Test6, Out6>,
    fallback: Fallback<Data, Further, Own, Out>,
  ): (data: Data, ...further: Further) => Out1 | Out2 | Out3 | Out4 | Out5 | Out6 | Out
  /** Seven branches and a fallback. */
  <
    Own extends unknown[], Data = Head<Own>, Further extends unknown[] = Tail<Own>,
    const Test1 = unknown, const Test2 = unknown, const Test3 = unknown, const Test4 = unknown, const Test5 = unknown, const Test6 = unknown,
    const Test7 = unknown, Out1 = unknown, Out2 = unknown, Out3 = unknown, Out4 = unknown, Out5 = unknown, Out6 = unknown, Out7 = unknown, Out = unknown,
  >(
    one: Branch<Data, Further, Test1, Out1>, two: Branch<Data, Further, Test2, Out2>,
    three: Branch<Data, Further, Test3, Out3>, four: Branch<Data, Further, Test4, Out4>,
    five: Branch<Data, Further, Test5, Out5>, six: Branch<Data, Further, Test6, Out6>,
    seven: Branch<Data, Further, Test7, Out7>, fallback: Fallback<Data, Further, Own, Out>,
  ): (data: Data, ...further: Further) => Out1 | Out2 | Out3 | Out4 | Out5 | Out6 | Out7 | Out
  /** Eight branches and a fallback. */
  <
    Own extends unknown[], Data = Head<Own>, Further extends unknown[] = Tail<Own>,
    const Test1 = unknown, const Test2 = unknown, const Test3 = unknown, const Test4 = unknown, const Test5 = unknown, const Test6 = unknown,
    const Test7 = unknown, const Test8 = unknown, Out1 = unknown, Out2 = unknown, Out3 = unknown, Out4 = unknown, Out5 = unknown, Out6 = unknown, Out7 = unknown, Out8 = unknown, Out = unknown,
  >(
    one: Branch<Data, Further, Test1, Out1>, two: Branch<Data, Further, Test2, Out2>,
    three: Branch<Data, Further, Test3, Out3>, four: Branch<Data, Further, Test4, Out4>,
    five: Branch<Data, Further, Test5, Out5>, six: Branch<Data, Further, Test6, Out6>,
    seven: Branch<Data, Further, Test7, Out7>, eight: Branch<Data, Further, Test8, Out8>,
    fallback: Fallback<Data, Further, Own, Out>,
  ): (data: Data, ...further: Further) => Out1 | Out2 | Out3 | Out4 | Out5 | Out6 | Out7 | Out8 | Out
  /** Nine branches and a fallback. */
  <
    Own extends unknown[], Data = Head<Own>, Further extends unknown[] = Tail<Own>,
    const Test1 = unknown, const Test2 = unknown, const Test3 = unknown, const Test4 = unknown, const Test5 = unknown, const Test6 = unknown,
    const Test7 = unknown, const Test8 = unknown, const Test9 = unknown, Out1 = unknown, Out2 = unknown, Out3 = unknown, Out4 = unknown, Out5 = unknown, Out6 = unknown, Out7 = unknown, Out8 = unknown, Out9 = unknown, Out = unknown,
  >(
    one: Branch<Data, Further, Test1, Out1>, two: Branch<Data, Further, Test2, Out2>,
    three: Branch<Data, Further, Test3, Out3>, four: Branch<Data, Further, Test4, Out4>,
    five: Branch<Data, Further, Test5, Out5>, six: Branch<Data, Further, Test6, Out6>,
    seven: Branch<Data, Further, Test7, Out7>, eight: Branch<Data, Further, Test8, Out8>,
    nine: Branch<Data, Further, Test9, Out9>, fallback: Fallback<Data, Further, Own, Out>,
  ): (data: Data, ...further: Further) => Out1 | Out2 | Out3 | Out4 | Out5 | Out6 | Out7 | Out8 | Out9 | Out
  /** Ten branches and a fallback. */
  <
    Own extends unknown[], Data = Head<Own>, Further extends unknown[] = Tail<Own>,
    const Test1 = unknown, const Test2 = unknown, const Test3 = unknown, const Test4 = unknown, const Test5 = unknown, const Test6 = unknown,
    const Test7 = unknown, const Test8 = unknown, const Test9 = unknown, const Test10 = unknown, Out1 = unknown, Out2 = unknown, Out3 = unknown, Out4 = unknown, Out5 = unknown, Out6 = unknown, Out7 = unknown, Out8 = unknown, Out9 = unknown, Out10 = unknown,
    Out = unknown,
  >(
    one: Branch<Data, Further, Test1, Out1>, two: Branch<Data, Further, Test2, Out2>,
    three: Branch<Data, Further, Test3, Out3>, four: Branch<Data, Further, Test4, Out4>,
    five: Branch<Data, Further, Test5, Out5>, six: Branch<Data, Further, Test6, Out6>,
    seven: Branch<Data, Further, Test7, Out7>, eight: Branch<Data, Further, Test8, Out8>,
    nine: Branch<Data, Further, Test9, Out9>, ten: Branch<Data, Further, Test10, Out10>,
    fallback: Fallback<Data, Further, Own, Out>,
  ): (data: Data, ...further: Further) => Out1 | Out2 | Out3 | Out4 | Out5 | Out6 | Out7 | Out8 | Out9 | Out10 | Out
  /** Any number of branches, such as a list built at run time. Their tests do not narrow. */
  <Data, Further extends unknown[], Outs extends unknown[], Out>(
    ...parts: [...{ [At in keyof Outs]: LooseBranch<Data, Further, Outs[At]> }, Handler<Data, Further, Out>]
  ): (data: Data, ...further: Further) => Outs[number] | Out
}
