export interface ModelFile {
  readonly name: string
  readonly bytes: Uint8Array
  /** A starter's file of further components. */
  readonly more?: ModelFile
}
