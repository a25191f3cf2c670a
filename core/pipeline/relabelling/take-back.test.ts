import { expect, test } from 'vitest'
import { applyChanges } from '../../corpus/edit'
import { summariseChange, summariseProjectChange } from '../../corpus/large-edit'
import { inferTagset } from '../../corpus/tagsets'
import { lineOf, sentenceOf } from '../../corpus/testing'
import { relabelProject } from '../../team/relabel-project'
import { withCurrentLabels } from './sentences'
import { takeBackWithLabels } from './take-back'

const START = ['owl/A hunts/V', 'voles/B hide/V'].map((line, at) => sentenceOf(line, { id: `s${at}` }))

class History {
  project = { tagset: inferTagset(START) }
  sentences = START
  others = new Map()

  perform(edit) {
    const kept = {
      changes: edit.sentences.map(summariseChange),
      projectChange: summariseProjectChange(edit),
      relabellings: this.project.tagset.relabellings,
      earlier: edit.sentences.map(({ before }) => before),
    }
    this.project = edit.project?.after ?? this.project
    this.sentences = applyChanges(this.sentences, edit.sentences)
    return kept
  }

  relabel = (from, to) => this.perform(relabelProject(this, { list: 'tags', from, to }))
  takeBack = (kept) => this.perform(takeBackWithLabels(kept, kept.earlier, this.project, this.sentences))
  write = (at, line) =>
    this.perform({ sentences: [{ before: this.sentences[at], after: sentenceOf(line, { id: `s${at}` }) }] })

  /** The open version, a version that was stored at the start, and the tags. */
  get state() {
    const { tagset } = this.project
    const versions = [this.sentences, withCurrentLabels(START, [], tagset)].map((one) => one.map(lineOf).join(' '))
    return [
      ...versions,
      tagset.tags
        .map(({ name }) => name)
        .sort()
        .join(' '),
    ]
  }
}

test('a bulk change that is taken back after a rename does not bring the old name back', () => {
  const history = new History()
  const bulk = history.write(0, 'owl/B hunts/V')
  history.relabel('A', 'N')
  history.takeBack(bulk)
  expect(history.state).toEqual(['owl/N hunts/V voles/B hide/V', 'owl/N hunts/V voles/B hide/V', 'B N V'])
})

test('a rename is taken back in sentences that were edited since, and can be made again', () => {
  const history = new History()
  const rename = history.relabel('A', 'N')
  history.write(1, 'voles/N hide/V')
  const reversal = history.takeBack(rename)
  expect(history.state).toEqual(['owl/A hunts/V voles/A hide/V', 'owl/A hunts/V voles/B hide/V', 'A B V'])
  history.takeBack(reversal)
  expect(history.state).toEqual(['owl/N hunts/V voles/N hide/V', 'owl/N hunts/V voles/B hide/V', 'B N V'])
})

test('a merge is taken back in every version, and a later rename of another label stays', () => {
  const history = new History()
  const merge = history.relabel('A', 'V')
  history.relabel('B', 'PL')
  history.takeBack(merge)
  expect(history.state).toEqual(['owl/A hunts/V voles/PL hide/V', 'owl/A hunts/V voles/PL hide/V', 'A PL V'])
})

test('a rename that a later one builds on is taken back only after that one', () => {
  const history = new History()
  const [first, second] = [history.relabel('A', 'N'), history.relabel('N', 'M')]
  history.takeBack(first)
  expect(history.state[2]).toBe('B M V')
  history.takeBack(second)
  history.takeBack(first)
  expect(history.state).toEqual(new History().state)
})
