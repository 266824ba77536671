import { relative, resolve } from "node:path";
import ts from "typescript";

// Run in a scratch copy. It is `tsc` for the files named and for those that import one: the rest is as in the
// checkout, where `npm run typecheck` covers it, and checking it again is most of what `tsc` would cost.
const named = process.argv.slice(2).map((path) => resolve(path));
const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, resolve());

const host = ts.createCompilerHost(options);
host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
const rootNames = [...named, ...fileNames.filter((path) => path.endsWith(".d.ts"))];
const program = ts.createProgram({ rootNames, options: { ...options, incremental: false }, host });
const checker = program.getTypeChecker();

const isOwn = (file) => !file.isDeclarationFile && !/\/(node_modules|generated)\//.test(file.fileName);

function importsOf({ statements }, wanted = () => true) {
  const specifiers = statements.filter(wanted).flatMap(({ moduleSpecifier }) => moduleSpecifier ?? []);
  return specifiers
    .flatMap((from) => checker.getSymbolAtLocation(from)?.valueDeclaration ?? [])
    .filter(ts.isSourceFile);
}

/** ESLint's `no-cycle` would parse all these files once more. */
function isInCycle(start) {
  const loads = (statement) => !statement.isTypeOnly && !statement.importClause?.isTypeOnly;
  const reached = new Set(importsOf(start, loads));
  for (const file of reached) if (isOwn(file)) importsOf(file, loads).forEach((next) => reached.add(next));
  return reached.has(start);
}

const isNamed = ({ fileName }) => named.includes(fileName);

const checked = program.getSourceFiles().filter((file) => isOwn(file) && [file, ...importsOf(file)].some(isNamed));
const faults = checked.flatMap((file) => [
  ...program.getSyntacticDiagnostics(file),
  ...program.getSemanticDiagnostics(file),
]);
const paths = (files) => files.map(({ fileName }) => relative("", fileName));
const cycles = paths(checked.filter(isInCycle));
console.log(JSON.stringify({ checked: paths(checked), faults: ts.formatDiagnostics(faults, host), cycles }));
