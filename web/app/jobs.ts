/** Every job, by the name under which `runJob` runs it. Each is fetched only when it is run. */
export const JOBS = {
  'automata/build': () => import('../features/lab/automata/build.job'),
  'automata/rules': () => import('../features/lab/automata/rules.job'),
  'automata/specialisation': () => import('../features/lab/automata/specialisation.job'),
  'automata/trellis': () => import('../features/lab/automata/trellis.job'),
  'backup/archive': () => import('../workspace/backup/archive.job'),
  'backups/earlier-archive': () => import('../features/projects/backups/earlier-archive.job'),
  'backups/restore': () => import('../features/projects/backups/restore.job'),
  'backups/summarise': () => import('../features/projects/backups/summarise.job'),
  'disambiguation/report': () => import('../features/resources/disambiguation/report.job'),
  'exporting/write': () => import('../features/projects/exporting/write.job'),
  'grammars/estimate': () => import('../features/lab/grammars/estimate.job'),
  'grammars/make': () => import('../features/lab/grammars/make.job'),
  'grammars/rules': () => import('../features/lab/grammars/rules.job'),
  'grammars/simplify': () => import('../features/lab/grammars/simplify.job'),
  'grammars/table': () => import('../features/lab/grammars/table.job'),
  'home/inspect-model': () => import('../features/projects/home/inspect-model.job'),
  'importing/prepare': () => import('../features/projects/importing/prepare.job'),
  'lab/compare': () => import('../features/lab/evaluation/compare.job'),
  'lab/curves': () => import('../features/lab/evaluation/curves.job'),
  'lab/inspect': () => import('../features/lab/models/inspect.job'),
  'lab/merge': () => import('../features/lab/models/merge.job'),
  'lab/train': () => import('../features/lab/models/train.job'),
  'language-models/arpa': () => import('../features/lab/language-models/arpa.job'),
  'language-models/perplexity': () => import('../features/lab/language-models/perplexity.job'),
  'language-models/surprisal': () => import('../features/lab/language-models/surprisal.job'),
  'model/make-starter': () => import('../features/annotate/model/make-starter.job'),
  'models/retrain': () => import('../models/retrain.job'),
  'models/segmenter': () => import('../models/segmenter.job'),
  'notes/gather': () => import('../features/team/notes/gather.job'),
  'proofreading/proofread': () => import('../features/review/proofreading/proofread.job'),
  'queue/calibrate': () => import('../features/review/queue/calibrate.job'),
  'reading-files/read': () => import('../workspace/reading-files/read.job'),
  'search/statistics': () => import('../features/search/statistics.job'),
  'splitting/find-same': () => import('../workspace/splitting/find-same.job'),
  'splitting/split-again': () => import('../workspace/splitting/split-again.job'),
  'storage/repack': () => import('../storage/repack.job'),
  'settings/find-layers': () => import('../features/resources/settings/find-layers.job'),
  'team/agreement': () => import('../features/team/agreement.job'),
  'team/merge': () => import('../features/team/merge.job'),
  'team/pack': () => import('../features/team/pack.job'),
  'team/share': () => import('../features/team/share.job'),
  'team/survey': () => import('../features/team/survey.job'),
  'team/take-agreed': () => import('../features/team/take-agreed.job'),
  'team/take-back': () => import('../features/team/take-back.job'),
  'word-classes/cluster': () => import('../features/lab/word-classes/cluster.job'),
} satisfies Record<string, () => Promise<unknown>>

type Table = typeof JOBS

// Gives `runJob` each job's name, input and output, although `lib` cannot import the jobs.
declare module '../lib/workers/job' {
  interface JobRegistry {
    jobs: { [Name in keyof Table]: Awaited<ReturnType<Table[Name]>>['default'] }
  }
}
