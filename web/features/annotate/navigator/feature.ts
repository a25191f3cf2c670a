import type { Feature } from '../../../workspace/feature-record'
import { keepListing } from '../../../workspace/listing'

export default { services: [keepListing] } satisfies Feature
