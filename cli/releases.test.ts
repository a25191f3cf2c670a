import { readdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { expect, test } from 'vitest'
import { useCli } from './testing'

const cli = useCli()
const sample = (path) => resolve('releases/0.1.0', path)
/** What 0.1.0 printed, by command line. */
const answers = JSON.parse(readFileSync(sample('expected/answers.json'), 'utf8'))

function expectAsReleased(line) {
  const { stdout, stderr } = cli.run(line.split(' ').map((word) => (word.includes('/') ? sample(word) : word)))
  expect(stdout, stderr).toBe(answers[line])
}

test.each(['harbour', 'puerto', 'share-out', 'share-back'])('the archive %s of 0.1.0 reads as it did', (name) => {
  expectAsReleased(`convert browser/${name}.glosa --to conllu`)
})

test.each(readdirSync(sample('models')))('%s of 0.1.0 annotates as it did', (name) => {
  const command = name.startsWith('morphology-') ? 'morphology recover' : 'annotate'
  const input = name.startsWith('tag-') ? 'raw.txt' : 'tagged.pos'
  expectAsReleased(`${command} inputs/${input} --model models/${name} --to jsonl`)
})
