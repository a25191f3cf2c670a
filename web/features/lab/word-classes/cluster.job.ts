import { cluster, type Clustering, type ClusteringMethod } from '../../../../core/tasks/clustering/cluster'
import type { JobContext } from '../../../lib/workers/job'

export default function clusterJob(
  { text, method, classes }: { text: readonly (readonly string[])[]; method: ClusteringMethod; classes: number },
  { progress }: JobContext,
): Clustering {
  return cluster(text, method, classes, progress)
}
