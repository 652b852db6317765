function editDistance(from: string, to: string): number {
  let row = [...Array(to.length + 1).keys()]
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1]
    for (let j = 0; j < to.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (from[i] === to[j] ? 0 : 1)))
    }
    row = next
  }
  return row[to.length]!
}

/** The sentence that ends a message about a misspelt name, or nothing when no real name is near. */
export function suggest(found: unknown, names: Iterable<unknown>): string {
  if (typeof found !== 'string' || found.length > 200) return ''
  let sentence = ''
  let nearest = 2.5 + found.length / 3
  for (const name of names) {
    const distance = editDistance(found.toLowerCase(), String(name).toLowerCase())
    if (distance < nearest) {
      nearest = distance
      sentence = ` Did you mean ${JSON.stringify(name)}?`
    }
  }
  return sentence
}
