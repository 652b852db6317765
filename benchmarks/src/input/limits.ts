/** What the reader accepts. docs/your-data.md states the same figures. */
export const LIMITS = {
  /** Of the whole input, once unpacked. */
  bytes: 2_000_000_000,
  /** Of one piece that has to be parsed at once: a line, an item of a top-level array, or any other document. */
  pieceCharacters: 250_000_000,
  /** Of one such piece. Tiny values cost far more memory than text, so the length alone would not bound it. */
  pieceValues: 20_000_000,
  /** Arrays and objects inside one another. */
  depth: 10_000,
  /** The most that a family holds. */
  kinds: 4096,
  /** Of one tag. */
  tagCharacters: 1000,
  /** Objects that are looked at to find the tag's field, and which objects to count. */
  probe: 200_000,
  /** The memory that they may take. */
  probeBytes: 64_000_000,
  /** Objects that are kept for measuring. */
  sample: 100_000,
  /** The memory that they may take. */
  sampleBytes: 50_000_000,
  /** Of a string in a kept object, other than its tag. */
  keptCharacters: 200,
} as const
