import { normalised } from '../../base/combining-marks'
import { excerpt, InputError } from '../../base/errors'
import type { Sentence } from '../../corpus/sentence'
import type { Progress } from '../../ml/method'
import { type Archive, ARCHIVE_VERSION, type HistoryEntry } from './archive'
import { sentenceSizeFault } from './limits'
import { Packer } from './packer'
import { type Manifest, PATHS } from './schema'

/** A large corpus is never one string, whether it is being written or read. */
const SENTENCES_PER_FILE = 2000
/** An edit of a whole large corpus names more sentences than fit on a line. */
const IDS_PER_LINE = 200_000

const README = `This is a Glosa project, as a zip of UTF-8 files. Restore it from Glosa's home screen.

glosa.json      the project's name, language, layers and settings, and the list of the other files
tagset.json     its tags and labels
sentences/      a folder for each annotator's version, with one sentence a line, as JSON
history.jsonl   one edit a line: who changed which sentences, and when
resources/      lexicons, rules and grammars, as they were written
files/          the project's own starter and its kept models

docs/keeping.md, in Glosa's manual, describes every field.
`

/** A file name that is valid on every system. The index keeps similar names distinct. */
function pathIn(folder: string, index: number, name: string): string {
  const plain = normalised(name, 'NFD').replace(/\p{M}/gu, '')
  return `${folder}/${index + 1}-${plain.replace(/[^\w.-]+|\.$/g, '-').slice(-60)}`
}

const asJson = (value: unknown): string => `${JSON.stringify(value, undefined, 2)}\n`

function* splitLongEntries(history: readonly HistoryEntry[]): Generator<HistoryEntry> {
  for (const entry of history) {
    for (let start = 0; start === 0 || start < entry.sentences.length; start += IDS_PER_LINE)
      yield { ...entry, sentences: entry.sentences.slice(start, start + IDS_PER_LINE) }
  }
}

function checkSize(sentence: Sentence): void {
  const cause = sentenceSizeFault(sentence)
  if (cause)
    throw new InputError({
      file: excerpt(
        sentence.tokens
          .slice(0, 40)
          .map(({ form }) => form)
          .join(' '),
      ),
      cause,
    })
}

/** Throws `InputError` rather than make an archive that `readArchive` would refuse for its size. */
export function writeArchive(archive: Archive, progress?: Progress): Uint8Array {
  const packer = new Packer()
  const { tagset, resources = {}, ...project } = archive.project
  const total = [...archive.versions.values()].reduce((sum, { length }) => sum + length, 0)
  let written = 0
  const manifest: Manifest = {
    format: 'glosa',
    version: ARCHIVE_VERSION,
    savedAt: archive.savedAt,
    project,
    versions: [...archive.versions].map(([annotator, sentences], index) => {
      const folder = pathIn('sentences', index, annotator || 'project')
      const paths: string[] = []
      for (let start = 0; start < sentences.length; start += SENTENCES_PER_FILE) {
        const part = sentences.slice(start, start + SENTENCES_PER_FILE)
        part.forEach(checkSize)
        paths.push(packer.addLines(`${folder}/${String(paths.length + 1).padStart(4, '0')}.jsonl`, part))
        progress?.((written += part.length) / total)
      }
      return { annotator, sentences: sentences.length, paths }
    }),
    resources: Object.entries(resources).map(([kind, { text, draft }], index) => ({
      kind,
      path: packer.addText(`${pathIn('resources', index, kind)}.txt`, text),
      draftPath:
        draft === undefined ? undefined : packer.addText(`${pathIn('resources', index, kind)}.draft.txt`, draft),
    })),
    files: archive.files.map(({ key, bytes, details }, index) => ({
      key,
      path: packer.addBytes(pathIn('files', index, key), bytes),
      details,
    })),
  }
  packer.addLines(PATHS.history, splitLongEntries(archive.history))
  packer.addText(PATHS.tagset, asJson(tagset))
  packer.addText(PATHS.manifest, asJson(manifest))
  packer.addText('README.txt', README)
  return packer.end()
}
