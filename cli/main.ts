import { Command } from 'commander'
import { version } from '../package.json'
import { annotateCommand } from './commands/annotate'
import { clusterCommand } from './commands/cluster'
import { convertCommand } from './commands/convert'
import { evalCommand } from './commands/eval'
import { grammarCommand } from './commands/grammar'
import { arpaCommand, perplexityCommand, surprisalCommand } from './commands/language-models'
import { morphologyCommand } from './commands/morphology'
import { chunkRulesCommand, tagDictionaryCommand } from './commands/print-resources'
import { chunkCommand, disambiguateCommand, exampleCommand } from './commands/rules'
import { searchCommand } from './commands/search'
import { serveCommand } from './commands/serve'
import { simulateCommand } from './commands/simulate'
import { suspectsCommand } from './commands/suspects'
import { trainCommand } from './commands/train'
import { validateCommand } from './commands/validate'
import { describeFailure } from './failure'
import { exitWhenOutputCloses, warn } from './output'
import { refuseOverwriting } from './overwriting'

const program = new Command('glosa')
  .description('Turn raw text into a supervised corpus. With no command, serve the workbench.')
  .version(version)
  .hook('preAction', (_, command) => refuseOverwriting(command))
  .addCommand(serveCommand(), { isDefault: true })
  .addCommand(convertCommand())
  .addCommand(trainCommand())
  .addCommand(annotateCommand())
  .addCommand(evalCommand())
  .addCommand(simulateCommand())
  .addCommand(morphologyCommand())
  .addCommand(disambiguateCommand())
  .addCommand(chunkCommand())
  .addCommand(exampleCommand())
  .addCommand(chunkRulesCommand())
  .addCommand(tagDictionaryCommand())
  .addCommand(suspectsCommand())
  .addCommand(validateCommand())
  .addCommand(searchCommand())
  .addCommand(clusterCommand())
  .addCommand(grammarCommand())
  .addCommand(perplexityCommand())
  .addCommand(arpaCommand())
  .addCommand(surprisalCommand())

// Without this check, a mistyped command would be taken for an argument of `serve`.
const [first] = process.argv.slice(2)
if (
  first &&
  !first.startsWith('-') &&
  first !== 'help' &&
  !program.commands.some((command) => command.name() === first)
) {
  program.error(`error: unknown command '${first}'; see glosa --help`)
}

exitWhenOutputCloses()
try {
  await program.parseAsync()
} catch (error) {
  warn(describeFailure(error))
  process.exitCode = 1
}
