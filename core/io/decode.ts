// The one place where bytes become lines of text.
import { hasTooManyMarks } from '../base/combining-marks'
import { type Bilingual, InputError } from '../base/errors'
import { LIMITS, LINE_TOO_LONG, TOO_MANY_MARKS } from './limits'
import { shareOf } from './lines'

const [LF, CR, SPACE] = [10, 13, 32]
const PART_LENGTH = 65_536
const PIECE_LENGTH = 1 << 20
const SNIFF_BYTES = 512
const NOT_TEXT = {
  en: 'this is not a text file; save it as plain text in UTF-8',
  es: 'no es un archivo de texto; guárdalo como texto sin formato en UTF-8',
}

const SIGNATURES = [
  [
    '%PDF-',
    'a PDF; copy its text, or save it as plain text',
    'un PDF; copia su texto o guárdalo como texto sin formato',
  ],
  [
    '{\\rtf',
    'an RTF document; save it as .docx or plain text',
    'un documento RTF; guárdalo como .docx o texto sin formato',
  ],
  [
    '\xd0\xcf\x11\xe0',
    'an old Word or Excel file; save it as .docx or CSV',
    'un archivo antiguo de Word o Excel; guárdalo como .docx o CSV',
  ],
  ['\x1f\x8b', 'a gzip file; unpack it first', 'un archivo gzip; descomprímelo antes'],
] as const

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0]
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0))
  parts.reduce((offset, part) => (bytes.set(part, offset), offset + part.length), 0)
  return bytes
}

/** The encoding that the first bytes reveal, by a byte-order mark or by the zero bytes of UTF-16. */
function sniffEncoding(bytes: Uint8Array): string | undefined {
  const mark = String.fromCharCode(...bytes.subarray(0, 4))
  if (mark.startsWith('\xef\xbb\xbf')) return 'utf-8'
  if (mark === '\xff\xfe\0\0' || mark === '\0\0\xfe\xff') return 'utf-32'
  if (mark.startsWith('\xff\xfe')) return 'utf-16le'
  if (mark.startsWith('\xfe\xff')) return 'utf-16be'
  const firstBytes = bytes.subarray(0, SNIFF_BYTES)
  const [even, odd] = [0, 1].map((side) => firstBytes.filter((byte, at) => !byte && at % 2 === side).length)
  if (Math.max(even, odd) < Math.max(2, firstBytes.length / 16) || Math.min(even, odd) > Math.max(even, odd) / 8) return
  return odd > even ? 'utf-16le' : 'utf-16be'
}

function decoderFor(encoding: string): TextDecoder {
  const label = encoding.replace(/^(latin|cp)[-_]/i, '$1').replace(/^utf-?16-?([lb]e)?$/i, 'utf-16$1')
  try {
    return new TextDecoder(label, { fatal: true, ignoreBOM: true })
  } catch {
    throw new InputError({
      cause: {
        en: `cannot read the encoding “${encoding}”; use UTF-8, UTF-16 or a code page such as windows-1252`,
        es: `no se puede leer la codificación «${encoding}»; usa UTF-8, UTF-16 o una página como windows-1252`,
      },
    })
  }
}

/**
 * Turns pieces of a file into lines in NFC. With no byte-order mark and no stated encoding, a file is UTF-8, unless its first
 * letters beyond ASCII are not valid in it: then it is Windows-1252. Throws `InputError` when it cannot go on.
 */
export class LineDecoder {
  guessed = false
  private decoder?: TextDecoder
  /** The encoding in the XML declaration. Declarations may be stale, so this is used only after UTF-8 has failed. */
  private declared?: string
  private mayFallBack = false
  private bytes: Uint8Array[] = []
  private byteCount = 0
  private rest = ''
  private afterReturn = false
  private line = 1
  private blankLines = 0

  constructor(
    private readonly onLine: (text: string, line: number) => void,
    private readonly stated?: string,
    /** Receives the start of a long line, and returns whether it consumed that text. */
    private onPart?: (text: string, line: number) => boolean,
  ) {}

  get encoding(): string {
    return this.decoder?.encoding ?? 'utf-8'
  }

  /** A large input is taken in pieces, so that a fault is met before all of it has been split. */
  push(input: Uint8Array | string): void {
    for (let start = 0; start < input.length; start += PIECE_LENGTH)
      this.pushPiece(input.slice(start, start + PIECE_LENGTH))
  }

  private pushPiece(piece: Uint8Array | string): void {
    if (typeof piece === 'string') return this.split(piece)
    this.bytes.push(piece)
    this.byteCount += piece.length
    if (this.byteCount >= SNIFF_BYTES && [LF, CR, SPACE].some((byte) => piece.includes(byte)))
      this.decodeBuffered(false)
    else if (this.byteCount > LIMITS.lineLength) this.refuse(LINE_TOO_LONG)
  }

  end(): void {
    if (this.byteCount || this.decoder) this.decodeBuffered(true)
    this.emit(this.rest)
  }

  private decodeBuffered(last: boolean): void {
    const bytes = joinBytes(this.bytes)
    const decoder = (this.decoder ??= this.chooseDecoder(bytes))
    const isUtf8 = decoder.encoding === 'utf-8'
    // UTF-8 is cut between words, so that a piece can be decoded again if it proves to be something else.
    const cut = isUtf8 && !last ? Math.max(...[LF, CR, SPACE].map((byte) => bytes.lastIndexOf(byte))) + 1 : bytes.length
    this.bytes = [bytes.slice(cut)]
    this.byteCount = bytes.length - cut
    if (isUtf8) return this.decodeUtf8(decoder, bytes.subarray(0, cut))
    this.decodeStream(decoder, bytes, last)
  }

  private decodeStream(decoder: TextDecoder, bytes: Uint8Array, last: boolean): void {
    let text: string
    try {
      // Outside a stream, some releases of Node read Windows-1252 as Latin-1.
      text = decoder.decode(bytes, { stream: true }) + (last ? decoder.decode() : '')
    } catch {
      return this.refuseBytes(bytes)
    }
    this.split(text)
  }

  private chooseDecoder(firstBytes: Uint8Array): TextDecoder {
    const start = String.fromCharCode(...firstBytes.subarray(0, SNIFF_BYTES))
    const [, en, es] = SIGNATURES.find(([mark]) => start.startsWith(mark)) ?? []
    if (en) this.refuse({ en: `this is not a text file but ${en}`, es: `no es un archivo de texto, sino ${es}` })
    this.declared = /^<\?xml[^>]* encoding=["'](?!utf)([\w-]+)/i.exec(start)?.[1]
    const sniffed = sniffEncoding(firstBytes)
    const stated = this.stated ? decoderFor(this.stated) : undefined
    this.mayFallBack = !stated && !sniffed
    const leavesByteOrderOpen = stated?.encoding === 'utf-16le' && sniffed === 'utf-16be'
    return stated && !leavesByteOrderOpen ? stated : decoderFor(sniffed ?? 'utf-8')
  }

  private decodeUtf8(decoder: TextDecoder, bytes: Uint8Array): void {
    let text: string
    try {
      text = decoder.decode(bytes)
      if (text.length !== bytes.length) this.mayFallBack = false
    } catch {
      const beyondAscii = new TextDecoder().decode(bytes).match(/[^\0-\x7f]/g) ?? []
      // An invalid byte among valid non-ASCII letters means damaged UTF-8, not a code page.
      const isCodePage = beyondAscii[0] === '\ufffd' && shareOf(beyondAscii, (letter) => letter === '\ufffd') > 0.5
      if (!this.mayFallBack || !isCodePage) return this.refuseBytes(bytes)
      this.decoder = decoderFor(this.declared ?? 'windows-1252')
      this.guessed = !this.declared
      return this.decodeStream(this.decoder, bytes, false)
    }
    this.split(text)
  }

  private split(piece: string): void {
    if (!piece) return
    const text = this.afterReturn && piece[0] === '\n' ? piece.slice(1) : piece
    this.afterReturn = piece.endsWith('\r')
    const lines = text.includes('\r') ? text.split(/\r\n?|\n/) : text.split('\n')
    lines[0] = this.rest + lines[0]
    this.rest = lines.pop() ?? ''
    for (const line of lines) this.emit(line)
    if (this.rest.length > LIMITS.lineLength) this.refuse(LINE_TOO_LONG)
    if (this.onPart && this.rest.length > PART_LENGTH && piece.includes(' ')) this.offerPart(this.onPart)
  }

  private offerPart(onPart: (text: string, line: number) => boolean): void {
    const cut = this.rest.lastIndexOf(' ') + 1
    if (!cut) return
    if (onPart(this.cleaned(this.rest.slice(0, cut)), this.line)) this.rest = this.rest.slice(cut)
    else this.onPart = undefined
  }

  private emit(line: string): void {
    this.blankLines = line.trim() ? 0 : this.blankLines + 1
    if (this.blankLines > LIMITS.blankLines) {
      this.refuse({
        en: `there are more than ${LIMITS.blankLines} empty lines in a row`,
        es: `hay más de ${LIMITS.blankLines} líneas vacías seguidas`,
      })
    }
    this.onLine(this.cleaned(line), this.line++)
  }

  private cleaned(line: string): string {
    if (line.length > LIMITS.lineLength) this.refuse(LINE_TOO_LONG)
    if (line.includes('\0')) this.refuse(NOT_TEXT)
    if (hasTooManyMarks(line)) this.refuse(TOO_MANY_MARKS)
    // Files that were joined carry a byte-order mark at the start of each part.
    return /[\u0300-\uffff]/.test(line) ? line.replace(/^\ufeff+/, '').normalize() : line
  }

  private refuseBytes(bytes: Uint8Array): never {
    const text = new TextDecoder(this.encoding).decode(bytes)
    this.split(text.slice(0, Math.max(0, text.indexOf('\ufffd'))))
    const name = this.encoding.toUpperCase()
    this.refuse({
      en: `this line is not valid ${name}; choose another encoding, or save the file as UTF-8`,
      es: `esta línea no es ${name} válido; elige otra codificación o guarda el archivo en UTF-8`,
    })
  }

  private refuse(cause: Bilingual): never {
    throw new InputError({ line: this.line, cause })
  }
}
