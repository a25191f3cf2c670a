// A working description of Spanish in SMORPH's notation. Its verb models are written out from the tables below.

interface Cell {
  readonly ending: string
  readonly features: string
  readonly tag: string
  /** Whether the stress falls on the stem, where it makes `e` into `ie` and `o` into `ue`. */
  readonly isStrong: boolean
}

type Conjugation = 0 | 1 | 2

const PERSONS = ['1a/sg', '2a/sg', '3a/sg', '1a/pl', '2a/pl', '3a/pl']
const future = (infinitive: string, endings: string): string => endings.replace(/\S+/g, (ending) => infinitive + ending)
const inAll = (endings: string): string[] => ['ar', 'er', 'ir'].map((infinitive) => future(infinitive, endings))

/** The endings of verbs in -ar, -er and -ir. Where -ir has none, it takes those of -er. */
const TENSES: readonly (readonly [features: string, tag: string, endings: readonly string[]])[] = [
  ['ind/pres', 'IP', ['o as a amos áis an', 'o es e emos éis en', 'o es e imos ís en']],
  ['ind/imperf', 'II', ['aba abas aba ábamos abais aban', 'ía ías ía íamos íais ían']],
  ['ind/pret', 'IS', ['é aste ó amos asteis aron', 'í iste ió imos isteis ieron']],
  ['ind/fut', 'IF', inAll('é ás á emos éis án')],
  ['ind/cond', 'IC', inAll('ía ías ía íamos íais ían')],
  ['subj/pres', 'SP', ['e es e emos éis en', 'a as a amos áis an']],
  ['subj/imperf', 'SI', ['ara aras ara áramos arais aran', 'iera ieras iera iéramos ierais ieran']],
  ['subj/imperf', 'SI', ['ase ases ase ásemos aseis asen', 'iese ieses iese iésemos ieseis iesen']],
  ['imper', 'M0', ['- a e emos ad en', '- e a amos ed an', '- e a amos id an']],
]
const AGREEMENTS = [
  ['o', 'masc/sg', 'MS'],
  ['a', 'fem/sg', 'FS'],
  ['os', 'masc/pl', 'MP'],
  ['as', 'fem/pl', 'FP'],
]
const CLITICS = 'me te se nos os lo la los las le les'.split(' ')
const CLITIC_PAIRS = 'me te se nos os'
  .split(' ')
  .flatMap((first) => 'lo la los las'.split(' ').map((last) => first + last))

function cellsOf(conjugation: Conjugation): Cell[] {
  const weak = (ending: string, features: string, tag: string): Cell => ({ ending, features, tag, isStrong: false })
  const finite = TENSES.flatMap(([features, tag, endings]) =>
    (endings[conjugation] ?? endings[1]).split(' ').map((ending, person) => ({
      ending,
      features: `v/${features}/${PERSONS[person]}`,
      tag: `VM${tag}${(person % 3) + 1}${person < 3 ? 'S' : 'P'}0`,
      isStrong: /pres|imper$/.test(features) && person !== 3 && person !== 4,
    })),
  )
  return [
    ...finite.filter(({ ending }) => ending !== '-'),
    weak(['ar', 'er', 'ir'][conjugation], 'v/inf', 'VMN0000'),
    weak(conjugation ? 'iendo' : 'ando', 'v/ger', 'VMG0000'),
    ...AGREEMENTS.map(([ending, features, [gender, number]]) =>
      weak((conjugation ? 'id' : 'ad') + ending, `v/part/${features}`, `VMP00${number}${gender}`),
    ),
  ]
}

function model(heading: string, comment: string, lines: readonly string[]): string {
  return `${heading.padEnd(12)}# ${comment}\n${lines.map((line) => `  ${line}`).join('\n')} .\n`
}

const row = (ending: string, features: string, tag: string): string =>
  `+${ending.padEnd(9)}${features.padEnd(21)}${tag}`
const rows = (cells: readonly Cell[]): string[] => cells.map(({ ending, features, tag }) => row(ending, features, tag))
const agreeing = (features: string, tagOf: (code: string) => string): string[] =>
  AGREEMENTS.map(([ending, agreement, code]) => row(ending, `${features}/${agreement}`, tagOf(code)))
const numbered = (plural: string, features: string, tag: string): string[] => [
  row('@', `${features}/sg`, tag.replace('_', 'S')),
  row(plural, `${features}/pl`, tag.replace('_', 'P')),
]

function verbModels(conjugation: Conjugation): string[] {
  const cells = cellsOf(conjugation)
  const [regular, strong, weak] = [conjugation + 1, 4 + 2 * conjugation, 5 + 2 * conjugation]
  const name = ['-ar', '-er', '-ir'][conjugation]
  return [
    model(`@v${strong} -0`, `${name}, stress on the stem`, rows(cells.filter(({ isStrong }) => isStrong))),
    model(`@v${weak} -2`, `${name}, stress on the ending`, rows(cells.filter(({ isStrong }) => !isStrong))),
    model(`@v${regular} -2`, `regular verbs in ${name}`, [`&v${strong} &v${weak}`]),
  ]
}

/** In pedir and dormir, the stem also changes where the ending has no stressed i: pidió, durmamos. */
function raisingModels(): string[] {
  const weak = cellsOf(2).filter(({ isStrong }) => !isStrong)
  const isRaised = ({ ending }: Cell): boolean => /^(?:[aá]|i[eéó])/.test(ending)
  return [
    model('@v10 -0', '-ir, on the raised stem', rows(weak.filter(isRaised))),
    model('@v11 -2', '-ir, on the plain stem', rows(weak.filter((cell) => !isRaised(cell)))),
  ]
}

const ENTRIES = `# Entries: lemma, stem if needed, model.
abuelo @n4 .
abogado @n4 .
queso @n1 .
casa @n2 .
árbol @n3 .
canción @n5 .
luz @n6 .
bueno @a4 .
amable @a3 .
fácil @a2 .
cantar @v1 .
cantar @inf1 .
cantar cantár @inf2 .
cantar cantándo @ger1 .
comer @v2 .
comer @inf1 .
comer comér @inf2 .
comer comiéndo @ger1 .
vivir @v3 .
vivir @inf1 .
acertar aciert @v4 .
acertar @v5 .
sonar suen @v4 .
sonar @v5 .
perder pierd @v6 .
perder @v7 .
dormir duerm @v8 .
dormir durm @v10 .
dormir @v11 .
pedir pid @v8 .
pedir pid @v10 .
pedir @v11 .
para /prep SPS00 .

# Models: the letters to take off, then each ending with its features and tag.`

export const SPANISH_INFLECTION = [
  ENTRIES,
  model('@n1 -0', 'queso', numbered('s', 'nom/masc', 'NCM_000')),
  model('@n2 -0', 'casa', numbered('s', 'nom/fem', 'NCF_000')),
  model('@n3 -0', 'árbol', numbered('es', 'nom/masc', 'NCM_000')),
  model(
    '@n4 -1',
    'abuelo',
    agreeing('nom', (code) => `NC${code}000`),
  ),
  model('@n5 -2', 'canción', [row('ón', 'nom/fem/sg', 'NCFS000'), row('ones', 'nom/fem/pl', 'NCFP000')]),
  model('@n6 -1', 'luz', [row('z', 'nom/fem/sg', 'NCFS000'), row('ces', 'nom/fem/pl', 'NCFP000')]),
  model('@a2 -0', 'fácil', numbered('es', 'adj/_', 'AQ0C_0')),
  model('@a3 -0', 'amable', numbered('s', 'adj/_', 'AQ0C_0')),
  model(
    '@a4 -1',
    'bueno',
    agreeing('adj', (code) => `AQ0${code}0`),
  ),
  ...([0, 1, 2] as const).flatMap(verbModels),
  ...raisingModels(),
  model(
    '@inf1 -0',
    'an infinitive and a clitic',
    CLITICS.map((clitic) => row(clitic, 'infcl', 'VMN0000')),
  ),
  model(
    '@inf2 -0',
    'two clitics, after the accented infinitive',
    CLITIC_PAIRS.map((pair) => row(pair, 'infcl', 'VMN0000')),
  ),
  model(
    '@ger1 -0',
    'clitics after the accented gerund',
    [...CLITICS, ...CLITIC_PAIRS].map((all) => row(all, 'gercl', 'VMG0000')),
  ),
].join('\n')
