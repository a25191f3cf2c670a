import '../lib/workers/transfer-errors'
import { expose } from 'comlink'
import { jobsApi } from '../lib/workers/jobs-api'
import { heartbeatTo } from '../lib/workers/watchdog'
import { JOBS } from './jobs'

expose(jobsApi(JOBS, heartbeatTo(self)))
