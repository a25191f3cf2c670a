// What ESLint cannot see one file at a time: circles of imports, and what a worker reaches through other files.
export default {
  forbidden: [
    { name: 'files-in-a-circle', severity: 'error', from: {}, to: { circular: true } },
    { name: 'folders-in-a-circle', severity: 'error', scope: 'folder', from: {}, to: { circular: true } },
    {
      name: 'react-in-a-worker',
      severity: 'error',
      from: { path: '\\.(worker|job)\\.ts$' },
      to: { path: 'node_modules/react/', reachable: true },
    },
  ],
  options: {
    tsPreCompilationDeps: true,
    exclude: '\\.test\\.ts$|/testing\\.ts$',
    doNotFollow: 'node_modules',
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
}
