import { keepListing } from '../../../workspace/listing'
import type { Plugin } from '../../../workspace/plugin'

export default { services: [keepListing] } satisfies Plugin
