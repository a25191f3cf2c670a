// A file from a folder takes its path as its name, which then names its document.
import { inReadingOrder } from '../../../core/io/file-names'
import { LIMITS } from '../../../core/io/limits'

const renamed = (file: File, path: string): File => new File([file], path)

export function filesInFolder(chosen: readonly File[]): File[] {
  return inReadingOrder(chosen.map((file) => renamed(file, file.webkitRelativePath || file.name)))
}

async function collect(entry: FileSystemEntry, found: File[]): Promise<File[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject))
    found.push(renamed(file, entry.fullPath.slice(1)))
    return found
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader()
  // One file past the limit is enough for the reading to refuse them.
  while (found.length <= LIMITS.files) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject))
    if (entries.length === 0) break
    for (const inner of inReadingOrder(entries)) await collect(inner, found)
  }
  return found
}

/** Call it during the drop event: afterwards the items are gone. */
export async function droppedFiles({ items }: DataTransfer): Promise<File[]> {
  const dropped = [...items].map((item) => {
    const entry = item.webkitGetAsEntry()
    return entry?.isDirectory ? collect(entry, []).then(inReadingOrder) : (item.getAsFile() ?? [])
  })
  return (await Promise.all(dropped)).flat()
}
