import { repack } from './versions'

export default function repackJob({ project, annotator }: { project: string; annotator: string }): Promise<void> {
  return repack(project, annotator)
}
