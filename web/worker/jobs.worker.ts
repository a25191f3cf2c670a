import './transfer-errors'
import { expose } from 'comlink'
import { jobsApi } from './jobs-api'
import { heartbeatTo } from './watchdog'

expose(jobsApi(heartbeatTo(self)))
