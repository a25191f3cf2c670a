import '../lib/workers/transfer-errors'
import { expose } from 'comlink'
import { heartbeatTo } from '../lib/workers/watchdog'
import { LearnerApi } from './learner-api'

expose(new LearnerApi(heartbeatTo(self)))
