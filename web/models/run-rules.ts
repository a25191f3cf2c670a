import type { Remote } from 'comlink'
import { WorkerConnection } from '../lib/workers/connection'
import type { RulesApi } from './rules.worker'

let worker: WorkerConnection<RulesApi> | undefined

/** One worker serves every screen, since a worker per keystroke would be slow. It is replaced after a crash. */
export function runRules<Result>(request: (api: Remote<RulesApi>) => Promise<Result>): Promise<Result> {
  worker ??= new WorkerConnection(
    new Worker(new URL('./rules.worker.ts', import.meta.url), { type: 'module' }),
    () => (worker = undefined),
  )
  return worker.call(request)
}
