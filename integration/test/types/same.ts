type Same<One, Other> = (<T>() => T extends One ? 1 : 2) extends <T>() => T extends Other ? 1 : 2 ? true : false

/** `typeOf(x).is<T>(true)` compiles only if `x` has exactly the type `T`, so `any` and `never` do not slip through. */
export declare function typeOf<Actual>(value: Actual): { is<Expected>(same: Same<Actual, Expected>): void }
