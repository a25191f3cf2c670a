// npm run starters [-- NAME[:TASK]...] trains the named starters, or parts of them, or else all. Other parts are kept.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { extendTagset } from '../../core/corpus/tagsets'
import { type Components, setComponent, trainComponent } from '../../core/pipeline/components'
import { loadModel, saveModel } from '../../core/pipeline/model'
import { parserFileOf, type Starter, STARTERS, udFileOf } from '../../core/pipeline/starters'
import { type Recipe, RECIPES } from './recipes'

function fileOf(starter: Starter, { task, layer }: Recipe): string {
  return task === 'parse' ? parserFileOf(starter) : layer && starter.ud ? udFileOf(starter) : `${starter.name}.model`
}

/** The recipes must share one file. */
function build(starter: Starter, recipes: readonly Recipe[]): void {
  const { name, language, tagset, licence } = starter
  const { credit } = (recipes[0].task === 'parse' && starter.parser) || (recipes[0].layer && starter.ud) || starter
  const fileName = fileOf(starter, recipes[0])
  const file = new URL(`../../public/models/${fileName}`, import.meta.url)
  const all = RECIPES.filter((recipe) => recipe.starter === name && fileOf(starter, recipe) === fileName)
  const isWhole = recipes.length === all.length
  const old = !isWhole && existsSync(file) ? loadModel(readFileSync(file), name) : undefined
  const parts: Components = { ...old?.parts }
  for (const { task, choice, layer, layers, sentences } of recipes) {
    const lessons = sentences()
    const { tags, chunks } = extendTagset(tagset, lessons)
    const strays = [...tags.slice(tagset.tags.length), ...chunks.slice(tagset.chunks.length)].map(({ name }) => name)
    if (strays.length) throw new Error(`The tagset of ${name} lacks ${strays.join(' ')}`)
    const setup = { language, tagset, layers, methods: { [task]: choice } }
    setComponent(parts, layer?.id ?? task, trainComponent(task, setup, lessons, undefined, undefined, layer))
    console.log(`${name}:${task} learned from ${lessons.length} sentences`)
  }
  const bytes = saveModel({ language, tagset, credit, licence, parts })
  writeFileSync(file, bytes)
  console.log(`${fileName}: ${(bytes.length / 1e6).toFixed(2)} MB`)
}

const asked = process.argv.slice(2)
const namesOf = ({ starter, task }: Recipe): string[] => [starter, `${starter}:${task}`]
const valid = new Set(RECIPES.flatMap(namesOf))
if (asked.some((name) => !valid.has(name))) {
  console.error(`Name any of: ${[...valid].join(', ')}`)
  process.exit(1)
}
const chosen = RECIPES.filter((recipe) => !asked.length || namesOf(recipe).some((name) => asked.includes(name)))
for (const starter of STARTERS) {
  const recipes = chosen.filter((recipe) => recipe.starter === starter.name)
  for (const file of new Set(recipes.map((recipe) => fileOf(starter, recipe))))
    build(
      starter,
      recipes.filter((recipe) => fileOf(starter, recipe) === file),
    )
}
