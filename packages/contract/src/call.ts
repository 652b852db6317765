/** Any function, as the runtime sees it. */
export type Call = (...args: unknown[]) => unknown
