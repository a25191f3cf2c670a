import { ESLint } from 'eslint'
import { expect, test } from 'vitest'

const eslint = new ESLint()

async function brokenRules(filePath, target) {
  const [{ messages }] = await eslint.lintText(`export type { Some } from '${target}'\n`, { filePath })
  return messages.map(({ ruleId }) => ruleId)
}

test.each([
  ['core/corpus/new.ts', '../pipeline/model', ['boundaries/dependencies']],
  ['core/tasks/tagging/new.ts', '../spans/chunker', ['boundaries/dependencies']],
  ['web/features/search/new.ts', '../team/messages', ['boundaries/dependencies']],
  ['cli/new.ts', '../web/lib/notices', ['boundaries/dependencies']],
  ['web/project/new.ts', 'dexie', ['no-restricted-imports']],
  ['web/stray/new.ts', '../lib/notices', ['boundaries/no-unknown-files']],
  ['core/pipeline/new.ts', '../corpus/sentence', []],
  ['web/features/search/new.ts', '../../project/corpus', []],
])('%s importing %s breaks %j', async (file, target, rules) => {
  expect(await brokenRules(file, target)).toEqual(rules)
})
