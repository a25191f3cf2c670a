import { Random } from '../core/base/random'
import { type Benchmark, scratchFile } from './benchmark'
import { withServer } from './browser'
import { type Crash, crashRepeatedly } from './crashes'

const KILLS = 20

const crashes: Benchmark = (report) =>
  withServer(async (address) => {
    const all: Crash[] = []
    for await (const crash of crashRepeatedly(address, scratchFile('crashes'), KILLS, new Random(1))) all.push(crash)
    for (const during of ['editing', 'import']) {
      const kills = all.filter((crash) => crash.during === during)
      const faults = kills.flatMap(({ fault }) => fault ?? [])
      const midway = `${kills.filter(({ whileSaving }) => whileSaving).length} of them while saving`
      const name = `work lost or torn in ${kills.length} kills during ${during}`
      report({ name, value: faults.length, unit: 'times', atMost: 0, note: [midway, ...faults].join('; ') })
    }
  })

export default crashes
