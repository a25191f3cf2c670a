import { defineMessages } from '../lib/i18n/messages'

export const t = defineMessages('models', {
  loading: ['Loading the model…', 'Cargando el modelo…'],
  ready: ['Model ready', 'Modelo listo'],
  learning: ['Learning…', 'Aprendiendo…'],
  learned_one: ['Model has learned {{count, number}} sentence', 'El modelo ha aprendido {{count, number}} oración'],
  learned_other: [
    'Model has learned {{count, number}} sentences',
    'El modelo ha aprendido {{count, number}} oraciones',
  ],
  retraining: ['Retraining', 'Reentrenando'],
  stopped: ['Model stopped', 'Modelo detenido'],
  failure: [
    'The model has stopped. Your edits are safe, and you can go on editing.\n{{cause}}',
    'El modelo se ha detenido. Tus cambios están a salvo y puedes seguir editando.\n{{cause}}',
  ],
  retrainFailure: ['The model could not be retrained.\n{{cause}}', 'No se pudo reentrenar el modelo.\n{{cause}}'],
  restart: ['Restart the model', 'Reiniciar el modelo'],
  retrain: ['Retrain the model now', 'Reentrenar el modelo ahora'],
  downloadModel: ['Download the model', 'Descargar el modelo'],
  makeStarter: ['Make a starter…', 'Crear un modelo inicial…'],
  makeStarterTitle: ['Make a starter', 'Crear un modelo inicial'],
  makeStarterHint: [
    'Glosa learns every approved layer of this project, and how its text is split, into one model file. Choose that file when you start another project. A large treebank takes a few minutes.',
    'Glosa aprende todas las capas aprobadas del proyecto, y cómo se divide su texto, en un solo archivo de modelo. Elige ese archivo al empezar otro proyecto. Un corpus grande lleva unos minutos.',
  ],
  trainAndDownload: ['Train and download', 'Entrenar y descargar'],
  makingStarter: ['Training', 'Entrenando'],
  notFetched: [
    'the starter could not be fetched. Check that Glosa is still being served.',
    'no se pudo descargar el modelo inicial. Comprueba que Glosa sigue en marcha.',
  ],
  notStored: ['the project’s model file is missing', 'falta el archivo de modelo del proyecto'],
})
