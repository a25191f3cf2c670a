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
const UNSEEN = new Set(['pPr', 'moveFrom', 'del', 'Fallback'])

function refuse(): never {
  throw new InputError({ cause: { en: 'the Word document is damaged', es: 'el documento de Word está dañado' } })
}

function* textIn(body: ZipEntry): Generator<string> {
  const parser = new SaxesParser({ position: false })
  const decoder = new TextDecoder()
  const open: string[] = []
  let unseen = 0
  let found = ''
  parser.on('error', refuse)
  parser.on('opentag', (tag) => {
    const name = tag.name.slice(tag.name.indexOf(':') + 1)
    if (open.push(name) > LIMITS.treeDepth) refuse()
    if (UNSEEN.has(name)) unseen++
    // A text box opens a paragraph inside another.
    if (!unseen) found += name === 'txbxContent' ? '\n\n' : (CHARACTERS.get(name) ?? '')
  })
  parser.on('text', (value) => void (!unseen && open.at(-1) === 't' && (found += value)))
  parser.on('closetag', () => {
    const name = open.pop() ?? ''
    if (UNSEEN.has(name)) unseen--
    else if (name === 'p' && !unseen) found += '\n\n'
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
