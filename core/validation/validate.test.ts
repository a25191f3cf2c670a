import fc from 'fast-check'
import { expect, test } from 'vitest'
import { PRESETS } from '../corpus/layers/presets'
import { withLabels } from '../corpus/layers/project-layers'
import type { Sentence } from '../corpus/sentence'
import { PENN, UPOS } from '../corpus/tagsets'
import { readCorpus } from '../io/formats/read'
import { conventionsOf } from './conventions'
import { validateFile, validateSentence } from './validate'

const UD = { hasDependencies: true, hasUniversalTags: true, hasUniversalRelations: true }

/** Words as `form UPOS head relation`, with any other column as `name:value`, and semicolons between them. */
function sentence(line: string, rest: Partial<Sentence> = {}): Sentence {
  const tokens = line.split('; ').map((word) => {
    const [form, value, head, deprel, ...others] = word.split(' ')
    const columns = Object.fromEntries(others.map((other) => other.split(/:(.*)/, 2)))
    return {
      form,
      after: columns.misc === 'SpaceAfter=No' ? '' : ' ',
      tag: { value, origin: 'person' as const },
      columns: head ? { head, deprel, ...columns } : {},
    }
  })
  return { id: '1', tokens, ...rest }
}
const found = (one: Sentence, conventions = UD) =>
  validateSentence(one, conventions).map(({ rule, word }) => `${rule} ${word + 1}`)

test.each([
  ['unknown-head 2', 'go VERB 0 root; now ADV 7 advmod'],
  ['several-roots 2', 'go VERB 0 root; now ADV 0 root'],
  ['cycle 2', 'go VERB 0 root; right ADV 3 advmod; now ADV 2 advmod'],
  ['cycle 1, no-root 1', 'go VERB 1 dep'],
  ['unknown-relation 2', 'eat VERB 0 root; mice NOUN 1 dobj'],
  ['relation-form 2', 'eat VERB 0 root; mice NOUN 1 obj:Big'],
  ['root-relation 1', 'go VERB 0 dep'],
  ['root-relation 2', 'go VERB 0 root; now ADV 1 root'],
  ['punctuation-relation 2', 'go VERB 0 root; ! PUNCT 1 dep'],
  ['tag-and-relation 1', 'de ADP 2 det; chats NOUN 0 root'],
  ['tag-and-relation 1', 'can VERB 2 aux; go VERB 0 root'],
  ['tag-and-relation 2', 'go VERB 0 root; now ADV 1 punct'],
  ['tag-and-relation 2', 'go VERB 0 root; of ADP 1 advmod feats:ExtPos=ADP; course NOUN 2 fixed'],
  ['', 'go VERB 0 root; of ADP 1 advmod; course NOUN 2 fixed'],
  ...['conj', 'fixed', 'flat:name', 'appos', 'goeswith'].map((relation) => [
    'direction 1',
    `a X 2 ${relation}; b X 0 root`,
  ]),
  ['function-word-child 1', 'owls NOUN 2 nsubj; can AUX 3 aux; fly VERB 0 root'],
  ['', 'can AUX 3 aux; not PART 1 advmod feats:Polarity=Neg; fly VERB 0 root'],
  ['orphan-head 3', 'eat VERB 0 root; mice NOUN 1 obj; rats NOUN 2 orphan'],
  ['several-subjects 2', 'owls NOUN 3 nsubj; they PRON 3 nsubj:pass; fly VERB 0 root'],
  ['', 'fact NOUN 3 nsubj:outer; they PRON 3 nsubj; fly VERB 0 root'],
  ['several-objects 3', 'give VERB 0 root; owls NOUN 1 obj; mice NOUN 1 obj'],
  ['fixed-gap 1', 'as ADV 0 root; very ADV 1 advmod; well ADV 1 fixed'],
  ['goeswith-gap 3', 'with ADP 0 root; a X 1 dep; out X 1 goeswith'],
  ['goeswith-space 2', 'with ADP 0 root misc:SpaceAfter=No; out X 1 goeswith'],
  ['goeswith-columns 2', 'with ADP 0 root; out ADP 1 goeswith'],
  ['goeswith-typo 1', 'ow NOUN 0 root feats:Number=Plur; ls X 1 goeswith'],
  ['punctuation-crosses 3', 'owls NOUN 2 nsubj; fly VERB 0 root; . PUNCT 1 punct'],
  ['punctuation-in-gap 3', 'eat VERB 0 root; big ADJ 4 amod; , PUNCT 1 punct; mice NOUN 1 obj'],
  ['unknown-tag 1', 'owls NNS 0 root'],
  ['feature-form 1', 'owls NOUN 0 root feats:number=plur'],
  ['repeated-feature 1', 'owls NOUN 0 root feats:Case=Acc|Case=Nom'],
  ['feature-order 1', 'owls NOUN 0 root feats:Number=Plur|Case=Nom'],
  ['', 'two NUM 0 root feats:Number=Plur|Number[psor]=Sing|NumType=Card'],
  ['feature-values 1', 'owls NOUN 0 root feats:Case=Nom,Acc'],
  ['tag-and-features 1', 'pose NOUN 0 root feats:Mood=Ind|VerbForm=Fin'],
  ['repeated-misc 1', 'go VERB 0 root misc:Lang=en|Lang=es'],
  ['space-after 1', 'go VERB 0 root misc:SpaceAfter=Yes'],
  ['stray-space 1', 'go\u00a0 VERB 0 root'],
  ['enhanced-form 1', 'go VERB 0 root deps:0:root|obj'],
  ['enhanced-head 1', 'go VERB 0 root deps:0:root|1.1:dep'],
  ['enhanced-head 1', 'go VERB 0 root deps:0:root|1:dep'],
  ['enhanced-order 1', 'go VERB 0 root deps:2:dep|0:root; now ADV 1 advmod deps:1:advmod'],
  ['enhanced-relation 2', 'go VERB 0 root deps:0:root; now ADV 1 advmod deps:1:time'],
  ['enhanced-root 1', 'go VERB 0 root deps:0:dep'],
  ['enhanced-unreachable 2', 'go VERB 0 root deps:0:root; now ADV 1 advmod'],
  ['', 'owls NOUN; fly VERB 0 root'],
])('gives “%s” for: %s', (expected, line) => {
  expect(found(sentence(line)).join(', ')).toBe(expected)
})

test('checks empty nodes and multiword tokens', () => {
  const emptyNodes = [{ afterWords: 1, columns: { head: '1', deps: '1:conj' } }]
  expect(found(sentence('go VERB 0 root deps:0:root', { emptyNodes }))).toEqual(['empty-node-head 1'])
  const multiwords = [{ start: 0, end: 2, form: 'vete', columns: { upos: 'VERB' } }]
  expect(found(sentence('ve VERB 0 root; te PRON 1 obj', { multiwords }))).toEqual(['multiword-columns 1'])
})

test('flags a value that was set for another tag', () => {
  const [token] = sentence('pose NOUN').tokens
  const lemma = { value: 'poser', origin: 'person', setFor: 'VERB' } as const
  expect(found({ id: '1', tokens: [{ ...token, lemma }] })).toEqual(['set-for-another-tag 1'])
})

test('a file needs ids, texts that match, and values for all its words', () => {
  const rows = '1\tOwls\t_\tNOUN\t_\t_\t2\tnsubj\t_\t_\n2\tfly\t_\tVERB\t_\t_\t0\troot\t_\t_\n\n'
  const blank = '1\tHm\t_\t_\t_\t_\t_\t_\t_\t_\n\n'
  const text = `# sent_id = a\n# text = Owls fly\n${rows}# sent_id = a\n# text = Owls cry\n${rows}${blank}`
  const { sentences } = readCorpus(new TextEncoder().encode(text), { file: 'a.conllu' })
  expect(validateFile(sentences).map((problems) => problems.map(({ rule, word }) => `${rule} ${word + 1}`))).toEqual([
    [],
    ['sentence-id 1', 'text-mismatch 2'],
    ['sentence-id 1', 'missing-text 1', 'missing-tag 1', 'missing-head 1'],
  ])
})

test('UD’s rules about relations and tags apply only to projects that use them', () => {
  const setup = { language: 'en', tagset: UPOS, layers: PRESETS.ud.layers }
  const names = ['subj', 'comp:obj', 'mod', 'det', 'cc', 'conj', 'flat', 'punct', 'root', 'appos', 'compound']
  const sud = conventionsOf(
    withLabels(
      setup,
      'dependencies',
      names.map((name) => ({ name })),
    ),
  )
  expect(conventionsOf(setup)).toEqual(UD)
  expect(found(sentence('owls NOUN 2 subj; can AUX 0 root; fly VERB 0 root'), sud)).toEqual(['several-roots 3'])
  expect(found(sentence('the DT 2 det; owls NNS 0 root'), conventionsOf({ ...setup, tagset: PENN }))).toEqual([])
  expect(conventionsOf({ ...setup, layers: PRESETS.chunks.layers })).toBeUndefined()
})

test('any heads are reported exactly when they are not a tree', () => {
  const anyHeads = fc
    .integer({ min: 1, max: 5 })
    .chain((size) => fc.array(fc.nat(size), { minLength: size, maxLength: size }))
  const property = fc.property(anyHeads, (heads) => {
    const reaches = (id: number, steps: number): boolean => id === 0 || (steps > 0 && reaches(heads[id - 1], steps - 1))
    const isTree = heads.filter((head) => head === 0).length === 1 && heads.every((head) => reaches(head, heads.length))
    const line = heads.map((head) => `a X ${head} ${head ? 'dep' : 'root'}`).join('; ')
    expect(found(sentence(line)).length === 0).toBe(isTree)
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
})
