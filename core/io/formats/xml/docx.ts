// The running text of a Word document, as it reads with all tracked changes accepted.
import { SaxesParser } from 'saxes'
import { InputError } from '../../../base/errors'
import { LIMITS } from '../../limits'
import type { ZipEntry } from '../../zip'
import type { Format } from '../format'
import { text } from '../text'

const CHARACTERS = new Map([
  ['tab', '\t'],
  ['br', '\n'],
  ['cr', '\n'],
  ['noBreakHyphen', '-'],
])
/** Tab stops, the old place of moved text, and second copies of text boxes. */
const HIDDEN_ELEMENTS = new Set(['pPr', 'moveFrom', 'del', 'Fallback'])

function refuse(): never {
  throw new InputError({ cause: { en: 'the Word document is damaged', es: 'el documento de Word está dañado' } })
}

function* textIn(body: ZipEntry): Generator<string> {
  const parser = new SaxesParser({ position: false })
  const decoder = new TextDecoder()
  const open: string[] = []
  let hiddenDepth = 0
  let found = ''
  parser.on('error', refuse)
  parser.on('opentag', (tag) => {
    const name = tag.name.slice(tag.name.indexOf(':') + 1)
    if (open.push(name) > LIMITS.treeDepth) refuse()
    if (HIDDEN_ELEMENTS.has(name)) hiddenDepth++
    // A text box opens a paragraph inside another.
    if (!hiddenDepth) found += name === 'txbxContent' ? '\n\n' : (CHARACTERS.get(name) ?? '')
  })
  parser.on('text', (value) => void (!hiddenDepth && open.at(-1) === 't' && (found += value)))
  parser.on('closetag', () => {
    const name = open.pop() ?? ''
    if (HIDDEN_ELEMENTS.has(name)) hiddenDepth--
    else if (name === 'p' && !hiddenDepth) found += '\n\n'
  })
  for (const piece of body.pieces()) {
    parser.write(decoder.decode(piece, { stream: true }))
    yield found
    found = ''
  }
  parser.close()
}

export const docx: Format = {
  name: 'docx',
  title: { en: 'Word document', es: 'Documento de Word' },
  extensions: ['docx'],
  unpack(entries) {
    const body = entries.find(({ name }) => /^word\/document\d*\.xml$/.test(name))
    return body && textIn(body)
  },
  recognises: () => false,
  read: text.read,
  keeps: () => [],
}
