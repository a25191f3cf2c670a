import { defineMessages } from '../i18n/messages'

export const t = defineMessages('keeping', {
  backUp: ['Download a backup', 'Descargar una copia de seguridad'],
  backups: ['Backups…', 'Copias de seguridad…'],
  backupsTitle: ['Backups', 'Copias de seguridad'],
  backingUp: ['Making the archive', 'Creando el archivo'],
  aboutArchives: [
    'Your work is saved in this browser as you go. A backup is a .glosa archive with the whole project, which any Glosa can restore.',
    'Tu trabajo se guarda en este navegador sobre la marcha. Una copia de seguridad es un archivo .glosa con todo el proyecto, que cualquier Glosa puede restaurar.',
  ],
  lastBackup: ['Last backup', 'Última copia'],
  never: ['This project has no backup yet.', 'Este proyecto aún no tiene copia de seguridad.'],
  current: ['{{time}}. Nothing has changed since.', '{{time}}. No ha cambiado nada desde entonces.'],
  changed: ['{{time}}. The project has changed since.', '{{time}}. El proyecto ha cambiado desde entonces.'],
  overdue_one: [
    '{{count, number}} edit exists only in this browser. It is time for a backup.',
    '{{count, number}} cambio solo existe en este navegador. Es hora de hacer una copia de seguridad.',
  ],
  overdue_other: [
    '{{count, number}} edits exist only in this browser. It is time for a backup.',
    '{{count, number}} cambios solo existen en este navegador. Es hora de hacer una copia de seguridad.',
  ],
  overdueMerge: [
    'No backup holds the work that you merged. It is time for one.',
    'Ninguna copia de seguridad contiene el trabajo que has combinado. Es hora de hacer una.',
  ],
  overdueChanges: [
    'Some changes exist only in this browser. It is time for a backup.',
    'Algunos cambios solo existen en este navegador. Es hora de hacer una copia de seguridad.',
  ],
  checkDownload: [
    'It counts as a backup once {{name}} is on your disk.',
    'Contará como copia cuando {{name}} esté en tu disco.',
  ],
  lastDownload: ['Last download', 'Última descarga'],
  unconfirmed: [
    'Is the archive of {{time}} among your downloads? Glosa cannot see whether it was saved.',
    '¿Está entre tus descargas el archivo del {{time}}? Glosa no puede ver si se guardó.',
  ],
  itIsSaved: ['I have the file', 'Tengo el archivo'],
  tomorrow: ['Remind me tomorrow', 'Recordármelo mañana'],

  onDisk: ['Archive on disk', 'Archivo en el disco'],
  onDiskHint: [
    'Glosa can keep an archive up to date by itself, in a folder of your choice.',
    'Glosa puede mantener al día un archivo por sí solo, en la carpeta que elijas.',
  ],
  onDiskUnsupported: [
    'This browser cannot keep a file up to date. Chrome and Edge can.',
    'Este navegador no puede mantener al día un archivo. Chrome y Edge sí.',
  ],
  chooseDisk: ['Choose where…', 'Elegir dónde…'],
  stopDisk: ['Stop', 'Dejar de hacerlo'],
  diskCurrent: ['{{name}} is up to date', '{{name}} está al día'],
  diskBehind: ['{{name}} will be updated soon', '{{name}} se actualizará en breve'],
  diskWriting: ['Updating {{name}}…', 'Actualizando {{name}}…'],
  diskPaused: [
    'The browser needs your permission to go on updating {{name}}.',
    'El navegador necesita tu permiso para seguir actualizando {{name}}.',
  ],
  diskFailed: ['{{name}} could not be updated: {{cause}}', 'No se pudo actualizar {{name}}: {{cause}}'],
  changedOutside: [
    'something else has changed the file, so Glosa has left it alone. Choose where to keep the archive.',
    'otro programa ha cambiado el archivo, así que Glosa no lo ha tocado. Elige dónde guardarlo.',
  ],
  allow: ['Allow', 'Permitir'],
  retry: ['Try again', 'Reintentar'],

  storage: ['This browser', 'Este navegador'],
  persistent: [
    'It has agreed to keep your projects even when the disk runs low. Clearing site data still erases them.',
    'Ha aceptado conservar tus proyectos aunque quede poco disco. Si borras los datos del sitio, se pierden igualmente.',
  ],
  evictable: [
    'It has not promised to keep your projects, and may erase them when the disk runs low. Safari erases them after seven days of use without a visit to Glosa. Make backups.',
    'No se ha comprometido a conservar tus proyectos y puede borrarlos si queda poco disco. Safari los borra tras siete días de uso sin visitar Glosa. Haz copias de seguridad.',
  ],
  usage: [
    'Glosa uses {{used}} MB of the {{allowed}} MB allowed.',
    'Glosa ocupa {{used}} MB de los {{allowed}} MB permitidos.',
  ],
  mayBeErased: ['The browser may erase this work', 'El navegador puede borrar este trabajo'],
  askAgain: ['Ask it again', 'Volver a pedírselo'],

  unsaved: ['Your latest edits are not saved.', 'Tus últimos cambios no están guardados.'],
  unsavedTitle: ['Your work is not saved', 'Tu trabajo no está guardado'],
  unsavedAdvice: [
    'Download the work before you leave, and restore it later from the home screen.',
    'Descarga el trabajo antes de salir y restáuralo después desde la pantalla de inicio.',
  ],
  rescue: ['Download the work', 'Descargar el trabajo'],
  leave: ['Leave without saving', 'Salir sin guardar'],
  partial: [
    'The archive has all your sentences, the tagset and the resources. The history, kept models and other annotators’ versions could not be read.',
    'El archivo tiene todas tus oraciones, el etiquetario y los recursos. No se pudieron leer el historial, los modelos guardados ni las versiones de otros anotadores.',
  ],

  reload: ['Reload', 'Recargar'],
  earlierName: ['{{name}} (from Glosa 0.1.0)', '{{name}} (de Glosa 0.1.0)'],
  separate: [
    'A project was changed both here and in Glosa 0.1.0. The work done there is kept as “{{name}}”. Close the tabs of Glosa 0.1.0.',
    'Un proyecto ha cambiado aquí y en Glosa 0.1.0. Lo hecho allí se conserva como «{{name}}». Cierra las pestañas de Glosa 0.1.0.',
  ],
  notCopied: [
    'What Glosa 0.1.0 saved of “{{name}}” is intact, but could not be copied to this version. {{cause}}',
    'Lo que Glosa 0.1.0 guardó de «{{name}}» está intacto, pero no se pudo copiar a esta versión. {{cause}}',
  ],
  earlierUnread: [
    'The projects of Glosa 0.1.0 could not be read. {{cause}}',
    'No se pudieron leer los proyectos de Glosa 0.1.0. {{cause}}',
  ],

  reading: ['Opening the project…', 'Abriendo el proyecto…'],
  elsewhere: ['This project is open in another tab', 'Este proyecto está abierto en otra pestaña'],
  oneTab: [
    'Only one tab works on a project at a time, so that neither writes over the other.',
    'Solo una pestaña trabaja en un proyecto a la vez, para que ninguna sobrescriba a la otra.',
  ],
  asking: [
    'Waiting for the other tab to save. If this lasts, go there: it may have work that it cannot save.',
    'Esperando a que la otra pestaña guarde. Si tarda, ve a ella: quizá tenga trabajo que no puede guardar.',
  ],
  workHere: ['Work here instead', 'Trabajar aquí'],

  restoreTitle: ['Restore a project', 'Restaurar un proyecto'],
  restore: ['Restore', 'Restaurar'],
  restoring: ['Restoring', 'Restaurando'],
  alreadyHere: ['This project is already in this browser.', 'Este proyecto ya está en este navegador.'],
  inArchive: ['In the archive', 'En el archivo'],
  inBrowser: ['In this browser', 'En este navegador'],
  name: ['Name', 'Nombre'],
  sentences: ['Sentences', 'Oraciones'],
  approved: ['Approved', 'Aprobadas'],
  lastChange: ['Last change', 'Último cambio'],
  newer: ['newer', 'más reciente'],
  whichToKeep: ['What to keep', 'Qué conservar'],
  keepBoth: ['Keep both', 'Conservar los dos'],
  keepBothHint: ['The archive becomes a separate project.', 'El archivo pasa a ser un proyecto aparte.'],
  replace: ['Replace the one in this browser', 'Sustituir el de este navegador'],
  replaceHint: [
    'It goes to the deleted projects, from where you can put it back.',
    'Pasa a los proyectos eliminados, de donde puedes recuperarlo.',
  ],
  restoredName: ['{{name}} (restored)', '{{name}} (restaurado)'],

  documents: ['Documents…', 'Documentos…'],
  documentsTitle: ['Documents', 'Documentos'],
  findDocument: ['Find a document', 'Buscar un documento'],
  noDocuments: ['This project has no text yet.', 'Este proyecto aún no tiene texto.'],
  moreDocuments: [
    'Showing {{shown, number}} of {{total, number}}. Search to find the others.',
    'Se muestran {{shown, number}} de {{total, number}}. Busca para ver los demás.',
  ],
  unnamed: ['(no name)', '(sin nombre)'],
  actions: ['Actions', 'Acciones'],
  renameNamed: ['Rename {{name}}', 'Cambiar el nombre de {{name}}'],
  deleteNamed: ['Delete {{name}}', 'Eliminar {{name}}'],
  eraseNamed: ['Delete {{name}} for good', 'Eliminar {{name}} definitivamente'],
  putBackNamed: ['Put back {{name}}', 'Recuperar {{name}}'],
  putBack: ['Put back', 'Recuperar'],
  erase: ['Delete for good', 'Eliminar definitivamente'],
  keep: ['Keep', 'Conservar'],
  newName: ['New name', 'Nuevo nombre'],
  rename: ['Rename', 'Cambiar'],
  renamed: ['Rename the document to “{{name}}”', 'Cambiar el nombre del documento a «{{name}}»'],
  deleted: ['Delete “{{name}}”', 'Eliminar «{{name}}»'],
  putBackLabel: ['Put back “{{name}}”', 'Recuperar «{{name}}»'],
  deletedDocuments: ['Deleted documents', 'Documentos eliminados'],
  size_one: ['{{count, number}} sentence', '{{count, number}} oración'],
  size_other: ['{{count, number}} sentences', '{{count, number}} oraciones'],
})
