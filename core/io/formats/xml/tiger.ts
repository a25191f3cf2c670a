// TIGER-XML (Mengel and Lezius 2000), for TIGERSearch, ANNIS and the like.
import { forestOf } from '../../../corpus/forest'
import type { Sentence } from '../../../corpus/sentence'
import type { TreeNode } from '../../../corpus/tree'
import { onOneLine } from '../../lines'
import type { Format, SentenceWriter } from '../format'
import { rootName } from './elements'
import { escapeAttribute } from './entities'
import { FUNCTION_FIELD, MORPH_FIELD, readTiger } from './tiger-read'

const NONE = '--'
const OPENING = `<?xml version="1.0" encoding="UTF-8"?>
<corpus id="glosa">
  <head>
    <annotation>
      <feature name="word" domain="T"/>
      <feature name="lemma" domain="T"/>
      <feature name="pos" domain="T"/>
      <feature name="morph" domain="T"/>
      <feature name="cat" domain="NT"/>
      <edgelabel/>
    </annotation>
  </head>
  <body>
`
/** Control characters that XML cannot hold in any form. */
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu

const quoted = (value = NONE): string => `"${escapeAttribute(onOneLine(value).replace(FORBIDDEN, '\ufffd'))}"`

/** Function tags label the edge from the parent. Indices stay with the category, where traces can find them. */
function splitLabel(label: string): { category: string; role?: string } {
  const [, category, role, indices] = /^([^-=]+)-(\D[^=]*?)((?:[-=]\d+)*)$/.exec(label) ?? []
  return role ? { category: category + indices, role } : { category: label }
}

function graphOf(sentence: Sentence, id: string): string {
  const terminals: string[] = []
  const phrases: string[] = []

  function addTerminal(word: string, lemma?: string, pos?: string, morph?: string): string {
    const own = `${id}_${terminals.length + 1}`
    terminals.push(
      `          <t id="${own}" word=${quoted(word)} lemma=${quoted(lemma)} pos=${quoted(pos)} morph=${quoted(morph)}/>\n`,
    )
    return own
  }

  function addPhrase(category: string, children: readonly TreeNode[]): string {
    const edges = children.map((child) => {
      const ofWord = child.kind === 'word' ? sentence.tokens[child.index].fields?.[FUNCTION_FIELD]?.value : undefined
      const role = child.kind === 'phrase' ? splitLabel(child.label).role : ofWord || undefined
      return `            <edge label=${quoted(role)} idref="${add(child)}"/>\n`
    })
    const own = `${id}_n${phrases.length + 1}`
    phrases.push(`          <nt id="${own}" cat=${quoted(category || 'VROOT')}>\n${edges.join('')}          </nt>\n`)
    return own
  }

  function add(node: TreeNode): string {
    if (node.kind === 'phrase') return addPhrase(splitLabel(node.label).category, node.children)
    if (node.kind === 'empty') return addTerminal(node.form, undefined, node.tag)
    const { form, lemma, tag, fullTag, fields } = sentence.tokens[node.index]
    return addTerminal(form, lemma?.value, tag?.value, (fullTag ?? fields?.[MORPH_FIELD])?.value)
  }

  const forest = forestOf(sentence)
  const [first] = forest
  const root =
    forest.length === 1 && first.kind === 'phrase' ? addPhrase(first.label, first.children) : addPhrase('', forest)
  return [
    `    <s id="${id}">\n      <graph root="${root}">\n`,
    `        <terminals>\n${terminals.join('')}        </terminals>\n`,
    `        <nonterminals>\n${phrases.join('')}        </nonterminals>\n`,
    '      </graph>\n    </s>\n',
  ].join('')
}

function write(): SentenceWriter {
  let count = 0
  return {
    write: (sentence) => (count ? '' : OPENING) + graphOf(sentence, `s${++count}`),
    end: () => `${count ? '' : OPENING}  </body>\n</corpus>\n`,
  }
}

const CONTROLS = { en: 'control characters, which XML cannot hold', es: 'los caracteres de control, que XML no admite' }

export const tiger: Format = {
  name: 'tiger',
  title: { en: 'TIGER-XML', es: 'TIGER-XML' },
  extensions: ['xml'],
  recognises: (lines) =>
    /^(?:sub)?corpus$/.test(rootName(lines) ?? '') &&
    lines.some((line) => /<(?:graph|terminals|feature name=|edgelabel)/.test(line)),
  read: readTiger,
  write,
  keeps: ({ tree }) => ['tags', 'fullTags', 'lemmas', 'innerSpaces', 'slashesInTags', tree ? 'tree' : 'chunks'],
  keepsLayer: (id) => id === FUNCTION_FIELD || id === MORPH_FIELD,
  loses: ({ tokens }) => (tokens.some(({ form }) => form.search(FORBIDDEN) >= 0) ? CONTROLS : undefined),
}
