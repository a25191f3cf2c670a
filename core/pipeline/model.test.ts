import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { lineOf, sentenceOf } from '../corpus/testing'
import { Learner } from './learner'
import { joinModels, loadModel, saveModel } from './model'
import { packModelFile, unpackModelFile } from './model-file'
import { predictorFor } from './predictor'
import { retrain } from './retrain'
import { STARTERS, udFileOf } from './starters'
import { EMPTY_SETUP, TRAINING_SENTENCES } from './testing'

const bytes = saveModel({ ...retrain(EMPTY_SETUP, undefined, TRAINING_SENTENCES), credit: 'Glosa', licence: 'MIT' })
const read = (path) => readFileSync(new URL(path, import.meta.url))
const annotated = (model, line) => lineOf(new Learner(model, model).annotate(sentenceOf(line)))

test('a model comes back from its file as it was', () => {
  const model = loadModel(bytes, 'owl.model')
  expect(model).toMatchObject({ ...EMPTY_SETUP, credit: 'Glosa', licence: 'MIT' })
  expect(saveModel(model)).toEqual(bytes)
})

test('a file of version 1 still opens, and gives the probabilities that it gave when it was saved', () => {
  const model = loadModel(read('samples/version-1.model'), 'version-1.model')
  const { sentence, doubt } = new Learner(model, model).suggest(sentenceOf('the old vole sees Barn-owls .'))
  expect(lineOf(sentence)).toMatchInlineSnapshot(`"[NP the/DT old/JJ vole/NN] [VP sees/VBZ] [NP Barn-owls/VBZ] ./."`)
  expect(doubt.toFixed(5)).toMatchInlineSnapshot(`"0.85405"`)
})

function altered(change) {
  const contents = unpackModelFile(bytes, '')
  change(contents)
  return packModelFile(contents)
}

test.each([
  ['an empty file', new Uint8Array(), 'is empty'],
  ['some other file', new TextEncoder().encode('the/DT owl/NN'), 'not a Glosa model'],
  ['a file cut in its header', bytes.slice(0, 10), 'damaged'],
  ['a file cut short', bytes.slice(0, -9), 'damaged'],
  ['a changed byte', bytes.with(500, bytes[500] ^ 1), 'damaged'],
  ['a later version', bytes.with(8, 3), 'newer Glosa'],
  ['a huge unpacked size', bytes.with(15, 255), 'more than 512 MB'],
  ['an unknown method', altered(({ json }) => (json.parts[0].method = 'oracle')), 'newer Glosa'],
  ['a missing tagset', altered(({ json }) => delete json.tagset), 'damaged'],
  ['too few labels', altered(({ json }) => json.parts[0].json.labels.pop()), 'damaged'],
  ['a missing array', altered(({ arrays }) => arrays.pop()), 'damaged'],
])('%s is refused by name', (_, file, cause) => {
  expect(() => loadModel(file, 'owl.model')).toThrow(new RegExp(`^owl\\.model: .*${cause}`))
})

test.each([
  ['en-upos', 'The owls have left the barn .', [2, 4, 4, 0, 6, 4, 4]],
  ['es-upos', 'Los niños compran una casa .', [2, 3, 0, 5, 3, 3]],
  ['fr-upos', 'Les enfants ont une maison .', [2, 3, 0, 5, 3, 3]],
  ['pt-upos', 'Os meninos compraram uma casa .', [2, 3, 0, 5, 3, 3]],
])('the starter %s is credited, and gives features and dependencies', (name, text, heads) => {
  const starter = STARTERS.find((other) => other.name === name)
  const files = [`${name}.model`, ...(starter.ud ? [udFileOf(starter)] : [])]
  const [first, ...others] = files.map((file) => loadModel(read(`../../public/models/${file}`), file))
  expect(first).toMatchObject({ credit: starter.credit, licence: starter.licence })
  const words = text.split(' ').map((form) => ({ form, after: ' ' }))
  const { tokens } = predictorFor(joinModels(first, ...others), { layers: ['dependencies'] })({ id: '', tokens: words })
  expect(tokens.map(({ columns }) => Number(columns?.head))).toEqual(heads)
  expect(tokens[1].fields?.['word:feats']?.value).toContain('Number=Plur')
})

test.each([
  ['en', '[NP The/DT owls/NNS] [VP have/VBP left/VBN] [NP the/DT barn/NN] ./.'],
  ['en-upos', '[NP The/DET owls/NOUN] [VP have/AUX left/VERB] [NP the/DET barn/NOUN] ./PUNCT'],
  ['es', '[SN Los/DA búhos/NC] [SV cazan/VMI] [SN ratones/NC] ./FP'],
])('the starter %s is small, credited, and annotates a plain sentence', (name, wanted) => {
  const file = read(`../../public/models/${name}.model`)
  const model = loadModel(file, name)
  const { language, credit, licence } = STARTERS.find((starter) => starter.name === name)
  expect(file.length).toBeLessThan(6e6)
  expect(model).toMatchObject({ language, credit, licence })
  expect(annotated(model, wanted.replace(/\[\w+ |\/\S+/g, ''))).toBe(wanted)
})
