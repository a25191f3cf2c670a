import { expect, test } from 'vitest'
import { SPANISH_INFLECTION } from '../examples/spanish-inflection'
import { tablesOf } from '../paradigm'
import { compileInflection } from './inflection'

const { morphology: spanish, faults } = compileInflection(SPANISH_INFLECTION)
const formsOf = (lemma: string, start: string): string =>
  tablesOf(spanish.generate(lemma))
    .flatMap(({ rows }) => rows)
    .filter(({ heading }) => heading === start)
    .flatMap(({ cells }) => cells.map((cell) => cell.map(({ form }) => form).join('/') || '-'))
    .join(' ')

test('the paper’s notation is read as it stands', () => {
  const { morphology } = compileInflection('@n4   -1\n  +o   nom/masc/sg\n  +as  nom/fem/pl .\n#entradas\nabuelo @n4 .')
  expect(morphology.analyse('abuelas')).toEqual([
    { form: 'abuelas', lemma: 'abuelo', tag: 'nom/fem/pl', features: 'nom/fem/pl' },
  ])
  expect(morphology.analyse('abuel')).toEqual([])
})

test.each([
  ['cantar', 'v ind pret', 'canté cantaste cantó cantamos cantasteis cantaron'],
  ['comer', 'v ind fut', 'comeré comerás comerá comeremos comeréis comerán'],
  ['vivir', 'v imper', '- vive viva vivamos vivid vivan'],
  ['acertar', 'v ind pres', 'acierto aciertas acierta acertamos acertáis aciertan'],
  ['perder', 'v subj pres', 'pierda pierdas pierda perdamos perdáis pierdan'],
  ['dormir', 'v subj pres', 'duerma duermas duerma durmamos durmáis duerman'],
  ['pedir', 'v ind pret', 'pedí pediste pidió pedimos pedisteis pidieron'],
  ['pedir', 'v ger', 'pidiendo'],
  ['canción', 'nom fem', 'canción canciones'],
  ['amable', 'adj', 'amable amables'],
])('the paradigm of %s has the row %s', (lemma, heading, forms) => {
  expect(formsOf(lemma, heading)).toBe(forms)
})

test('the example analyses all that it generates, clitics included', () => {
  expect(faults).toEqual([])
  for (const form of spanish.lemmas.flatMap((lemma) => spanish.generate(lemma))) {
    expect(spanish.analyse(form.form)).toContainEqual(form)
  }
  expect(spanish.analyse('comérmelo')).toMatchObject([{ lemma: 'comer', features: 'infcl' }])
  expect(spanish.analyse('acerta')).toEqual([])
})

test.each([
  ['@n1\n+s nom .', 1, 'number of letters'],
  ['@n1 -0\n+s nom\nqueso @n1 .', 1, 'must end'],
  ['@n1 -0\n+s .', 2, 'an ending is'],
  ['+s nom .', 1, 'outside'],
  ['@n1 -0 .\n@n1 -1 .', 2, 'twice'],
  ['@n1 -0\n&n1 .', 2, 'above'],
  ['@n1 -3 .\n\nyo @n1 .', 3, 'only 2'],
  ['queso @n2 .', 1, 'no model @n2'],
  ['queso .', 1, 'an entry is'],
])('the mistake in %j is reported with its line', (text, line, cause) => {
  expect(compileInflection(text).faults).toMatchObject([{ line, cause: { en: expect.stringContaining(cause) } }])
})
