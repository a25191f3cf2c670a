// The wrong tags that Sure sentences expects, against those that it would really accept.
import { readFileSync } from 'node:fs'
import { inferTagset } from '../../core/corpus/tagsets'
import type { TagColumn } from '../../core/io/formats/format'
import { Learner } from '../../core/pipeline/learner'
import { loadModel } from '../../core/pipeline/model'
import { retrain } from '../../core/pipeline/retrain'
import { calibrate, expectedErrors, observe } from '../../core/review/calibration'
import { certaintyOf } from '../../core/review/certainty'
import { type Check, corpus, type Figure } from './check'

const PART = process.env.GLOSA_PART ?? 'test'
const [CORRECTED, ACCEPTED] = [100, 250]

/** The file's first sentences are corrected, and the surest of the rest accepted. */
function expectedAndReal(file: string, column?: TagColumn, starterName?: string): Figure[] {
  const gold = corpus(file, column)
  const starter = starterName
    ? loadModel(readFileSync(new URL(`../../public/models/${starterName}.model`, import.meta.url)), starterName)
    : undefined
  const setup = { language: starter?.language ?? 'und', tagset: starter?.tagset ?? inferTagset(gold) }
  const corrected = gold.slice(0, CORRECTED)
  const learner = new Learner(setup, retrain(setup, starter, corrected), corrected)
  const accepted = gold
    .slice(CORRECTED)
    .map((sentence) => {
      const tokens = sentence.tokens.map(({ form, after }) => ({ form, after }))
      return { sentence, ...certaintyOf(learner.suggest({ id: sentence.id, tokens })) }
    })
    .sort((a, b) => a.doubt - b.doubt)
    .slice(0, ACCEPTED)
  const tags = accepted.flatMap(({ sentence }) => observe(learner, sentence).tags ?? [])
  const real = (1000 * tags.filter(({ isWrong }) => isWrong).length) / tags.length
  const calibrated = expectedErrors(accepted, 'tags', calibrate(setup, starter, corrected))
  const raw = expectedErrors(accepted, 'tags')
  const name = `real over calibrated errors per 1,000 (${real.toFixed(1)} / ${calibrated.toFixed(1)}; uncalibrated ${raw.toFixed(1)})`
  return [{ name, value: real / calibrated, atLeast: 0.5, atMost: 2 }]
}

export const CHECKS: readonly Check[] = [
  { name: 'calibration-gum', measure: () => expectedAndReal(`gum/${PART}.conllu`, 'xpos', 'en') },
  { name: 'calibration-gum-upos', measure: () => expectedAndReal(`gum/${PART}.conllu`, 'upos', 'en-upos') },
  { name: 'calibration-penn', measure: () => expectedAndReal(`penn-sample/${PART}.mrg`, undefined, 'en') },
  { name: 'calibration-ewt-no-starter', measure: () => expectedAndReal(`ewt/${PART}.conllu`, 'xpos') },
  { name: 'calibration-ancora-no-starter', measure: () => expectedAndReal(`ancora/${PART}.conll`) },
]
