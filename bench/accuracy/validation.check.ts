// Released treebanks have passed UD's validator, so they should raise next to no problems.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { validateFile } from '../../core/validation/validate'
import { DATA } from '../../scripts/starters/corpora'
import { type Check, corpus, type Figure } from './check'

function measure(): Figure[] {
  const treebanks = ['ewt', 'gum', 'bambara', ...readdirSync(join(DATA, 'ud')).map((language) => `ud/${language}`)]
  return treebanks.map((treebank) => {
    const sentences = corpus(`${treebank}/test.conllu`)
    const words = sentences.reduce((sum, { tokens }) => sum + tokens.length, 0)
    const value = (1000 * validateFile(sentences).flat().length) / words
    return { name: `${treebank}: problems per 1,000 words`, value, atMost: 1 }
  })
}

export const CHECKS: readonly Check[] = [{ name: 'UD validation', measure }]
