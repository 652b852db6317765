import { createInterface } from 'node:readline'
import { builtFile } from '../../locations.ts'
import { runHeat } from '../../worker/heat.ts'
import { Mailbox } from '../../worker/mailbox.ts'
import type { Reply, Session } from '../../worker/protocol.ts'
import { explainExit, type Workspace } from '../workspace.ts'
import type { Host, RunnableEngine, StoredJob } from './host.ts'

function openProcess(engine: RunnableEngine, job: StoredJob, workspace: Workspace): Session {
  const ban = job.generatesCode ? [] : ['--disallow-code-generation-from-strings']
  const flags = engine.name === 'Node' ? ['--expose-gc', ...ban] : []
  const { channel, exit, kill } = workspace.start(engine.path, [...flags, builtFile('worker.js'), job.file, '--turns'])
  const mailbox = new Mailbox()
  createInterface(channel)
    .on('line', (line) => mailbox.deliver(JSON.parse(line) as Reply<unknown>))
    // A broken channel means that the process is gone, and its exit says why.
    .on('error', kill)
  void exit.then((ended) => mailbox.deliver({ error: explainExit(ended) }))
  return {
    loaded: mailbox.next() as Promise<number>,
    ask(request) {
      channel.write(String(request))
      return mailbox.next()
    },
    async close() {
      kill()
      await exit
    },
  }
}

/** Node or Bun: a process for each program. */
export function processHost(engine: RunnableEngine, workspace: Workspace): Host {
  return {
    runHeat: (jobs, pace) => runHeat(jobs, (job) => openProcess(engine, job, workspace), pace),
    close: async () => {},
  }
}
