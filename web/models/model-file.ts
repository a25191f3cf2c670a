export interface ModelFile {
  readonly name: string
  readonly bytes: Uint8Array
}
