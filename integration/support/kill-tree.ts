import { spawnSync, type ChildProcess } from 'node:child_process'

/** A process and all below it. Without `ps`, only the process itself is known. */
function treeOf(pid: number): Set<number> {
  const { stdout } = spawnSync('ps', ['-A', '-o', 'pid=', '-o', 'ppid='], { encoding: 'utf8', timeout: 10_000 })
  const processes = [...(stdout ?? '').matchAll(/(\d+) +(\d+)/g)].map((row) => ({ id: +row[1]!, parent: +row[2]! }))
  const tree = new Set([pid])
  // A set's iterator also meets what is added meanwhile.
  for (const above of tree) for (const { id, parent } of processes) if (parent === above) tree.add(id)
  return tree
}

/**
 * Kills a child and all below it. A process group would not do: turbo starts its tasks in groups of their own, and
 * Ctrl-C would no longer reach the child.
 */
export function killTree(child: ChildProcess): void {
  // The id of a child that has ended may be another's by now.
  const isRunning = child.exitCode === null && child.signalCode === null
  for (const pid of isRunning && child.pid !== undefined ? treeOf(child.pid) : []) {
    try {
      process.kill(pid, 'SIGKILL')
    } catch {
      // It has just ended by itself.
    }
  }
  // A process that has left the tree may hold the pipes open.
  for (const stream of child.stdio) stream?.destroy()
}
