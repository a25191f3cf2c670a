// What the commands that use a model share.
import { existsSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { deflateRawSync, inflateRawSync } from 'node:zlib'
import { InputError } from '../../core/base/errors'
import { layerName } from '../../core/corpus/layers/layer'
import type { Progress } from '../../core/ml/method'
import { joinModels, loadModel, type Model } from '../../core/pipeline/model'
import type { Codec } from '../../core/pipeline/model-file'
import { nameInCommands } from '../../core/pipeline/predictor'
import { parserFileOf, STARTERS, UD_LAYERS, udFileOf } from '../../core/pipeline/starters'
import { withFileErrors } from '../failure'

const STARTER_NAMES = STARTERS.map(({ name }) => name)
export const MODEL_HELP = `a model file, or a starter: ${STARTER_NAMES.join(', ')}`

export const ZLIB: Codec = {
  deflate: (bytes) => deflateRawSync(bytes, { level: 1 }),
  inflate: (bytes, size) => inflateRawSync(bytes, { chunkSize: Math.max(size + 1, 64), maxOutputLength: size }),
}

/** The path of a starter model: beside the bundle in a build, or else in the source tree. */
function starterPath(file: string): string {
  const [built, source] = ['../app', '../../public'].map((folder) =>
    fileURLToPath(new URL(`${folder}/models/${file}`, import.meta.url)),
  )
  return existsSync(source) && !existsSync(built) ? source : built
}

/** The files that `openModel` may read. */
export function modelFilesOf(name: string): string[] {
  const starter = STARTERS.find((other) => other.name === name)
  return starter ? [`${name}.model`, parserFileOf(starter), udFileOf(starter)].map(starterPath) : [name]
}

function readModel(path: string, name: string): Model {
  return withFileErrors(path, () => loadModel(readFileSync(path), name, ZLIB))
}

/**
 * A starter by its name, or else a file. A file that is named like a starter is `./en`. A starter's further files are
 * loaded only if its parser, or one of their `layers`, is asked for.
 */
export function openModel(
  name: string,
  { withParser = false, layers = [] }: { withParser?: boolean; layers?: readonly string[] } = {},
): Model {
  const starter = STARTERS.find((other) => other.name === name)
  if (starter) {
    const withUd = UD_LAYERS.flatMap((id) => [id, layerName(id), nameInCommands(id)]).some((one) =>
      layers.includes(one),
    )
    const more = [withParser && starter.parser && parserFileOf(starter), withUd && starter.ud && udFileOf(starter)]
    const read = (file: string): Model => readModel(starterPath(file), name)
    return joinModels(read(`${name}.model`), ...more.flatMap((file) => (file ? read(file) : [])))
  }
  if (!existsSync(name)) {
    const en = `no such model file; the starters are ${STARTER_NAMES.join(', ')}`
    const es = `no existe ese archivo de modelo; los modelos iniciales son ${STARTER_NAMES.join(', ')}`
    throw new InputError({ file: name, cause: { en, es } })
  }
  return readModel(name, name)
}

/** Shows a percentage on a terminal, and erases it at 100. Logs and pipes get none. */
export function showProgress(action: string): Progress {
  return (fraction) => {
    if (process.stderr.isTTY)
      process.stderr.write(`\r\x1b[K${fraction < 1 ? `${action} ${Math.floor(100 * fraction)}%` : ''}`)
  }
}
