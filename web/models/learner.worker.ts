import '../worker/transfer-errors'
import { expose } from 'comlink'
import { heartbeatTo } from '../worker/watchdog'
import { LearnerApi } from './learner-api'

expose(new LearnerApi(heartbeatTo(self)))
