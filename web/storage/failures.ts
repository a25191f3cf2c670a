import { InputError } from '../../core/base/errors'

const FULL = {
  en: 'The browser’s storage is full. Free some disk space, or delete other projects for good.',
  es: 'El almacenamiento del navegador está lleno. Libera espacio en el disco o elimina definitivamente otros proyectos.',
}
const REFUSED = {
  en: 'The browser does not let Glosa store anything. Allow this site to save data, or leave private browsing.',
  es: 'El navegador no deja que Glosa guarde nada. Permite que este sitio guarde datos o sal de la navegación privada.',
}
export const NEWER_DATABASE = {
  en: 'A newer Glosa has taken over these projects. Download any unsaved work, then reload the page or update Glosa.',
  es: 'Una versión más reciente de Glosa se ha hecho cargo de estos proyectos. Descarga lo que no esté guardado y recarga la página o actualiza Glosa.',
}
const CAUSES = new Map([
  ['QuotaExceededError', FULL],
  ['SecurityError', REFUSED],
  ['MissingAPIError', REFUSED],
  ['VersionError', NEWER_DATABASE],
])

export const PROJECT_MISSING = {
  en: 'The project is no longer in this browser.',
  es: 'El proyecto ya no está en este navegador.',
}
export const WRITE_CONFLICT = {
  en: 'Another tab has changed this project, and this one will not write over it.',
  es: 'Otra pestaña ha cambiado este proyecto, y esta no lo sobrescribirá.',
}

/** Turns a known database failure into a message for the user. Dexie nests the original error in `inner`. */
export function explainStorageError(error: unknown): unknown {
  for (let nested = error; nested instanceof Object; nested = (nested as { inner?: unknown }).inner) {
    const cause = CAUSES.get(String((nested as { name?: unknown }).name))
    if (cause) return new InputError({ cause })
  }
  return error
}

export function throwExplained(error: unknown): never {
  throw explainStorageError(error)
}
