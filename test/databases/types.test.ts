import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, it } from 'vitest'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))
const newestClient = process.env.TOONRAG_QDRANT_CLIENT

it("accepts each client's own values with no cast", { timeout: 300_000 }, () => {
  const { config } = ts.readConfigFile(path('../../tsconfig.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, path('../..'))
  if (newestClient)
    options.paths['@qdrant/js-client-rest'] = [`${newestClient}/dist/types/index.d.ts`]
  const program = ts.createProgram(
    [path('types/clients.ts'), path('types/older-qdrant.ts')],
    options,
  )

  const errorsIn = (part) =>
    program
      .getSourceFiles()
      .filter((file) => file.fileName.includes(part) && !file.isDeclarationFile)
      .flatMap((file) => program.getSemanticDiagnostics(file))
      .map((error) => ts.formatDiagnostic(error, ts.createCompilerHost(options)))
  expect(errorsIn('/packages/adapters/src/')).toEqual([])
  expect(errorsIn('/types/clients.ts')).toEqual([])
  // On the newest client, its four missing methods show that its types are the ones being checked.
  expect(errorsIn('/types/older-qdrant.ts')).toHaveLength(newestClient ? 4 : 0)
})
