import type { ReadOptions } from '../../../../core/io/formats/read'

/** What the user may choose for a file. Whatever is left out is detected. */
export type FileOptions = Pick<ReadOptions, 'format' | 'encoding' | 'column' | 'roles'>
