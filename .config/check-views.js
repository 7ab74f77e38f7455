/**
 * Type-checks the templates. Each becomes a JavaScript function, line for line, whose `it` has the type
 * that `Views` declares for it.
 */
import { relative, resolve } from 'node:path';
import ts from 'typescript';
import { asCode, filesIn } from './templates.js';

const typeIn = (file, name) =>
  `import(${JSON.stringify(resolve('src/platform/web', file))}).${name}`;

const { options, fileNames } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys);
Object.assign(options, {
  allowJs: true,
  checkJs: true,
  noEmit: true,
  rootDir: '.',
  rewriteRelativeImportExtensions: false,
  allowImportingTsExtensions: true,
  // A template's own parameters have no types, and it has no way to assert one.
  noImplicitAny: false,
  noUncheckedIndexedAccess: false,
});

function programWith(sources, earlier) {
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => sources.get(resolve(file)) ?? ts.sys.readFile(file);
  const read = host.getSourceFile;
  host.getSourceFile = (file, ...rest) => earlier?.getSourceFile(file) ?? read(file, ...rest);
  return ts.createProgram([...fileNames, ...sources.keys()], options, host);
}

const source = programWith(new Map());

function helpersOf(file, name) {
  const checker = source.getTypeChecker();
  const module = checker.getSymbolAtLocation(
    source.getSourceFile(resolve('src/platform/web', file)),
  );
  const type = checker.getDeclaredTypeOfSymbol(checker.tryGetMemberInModuleExports(name, module));
  return { type: typeIn(file, name), names: type.getProperties().map(({ name }) => name) };
}

const [forPages, forMail] = [
  helpersOf('helpers.ts', 'Helpers'),
  helpersOf('../mail/email.ts', 'MailHelpers'),
];

/** Pages that anyone may see test `user` before they use it, and the rest are behind a sign-in. */
function startOf(view) {
  const { type, names } = view === 'platform/mail/email' ? forMail : forPages;
  const declared = {
    helpers: `${type} & { user: ${typeIn('user.ts', 'SignedIn')} }`,
    part: typeIn('views.ts', 'Render'),
    it: `${typeIn('views.ts', 'Views')}['${view}']`,
    $print: `(value: ${typeIn('views.ts', 'Printable')}) => void`,
  };
  const parameters = Object.entries(declared).map(
    ([name, type]) => `/** @type {${type}} */ ${name}`,
  );
  return `export function view(${parameters.join(', ')}) { const { ${names.join(', ')} } = helpers;`;
}

const templates = new Map(
  filesIn('views', '.ejs').map(([path, template]) => {
    const view = path.slice('views/'.length, -'.ejs'.length);
    return [resolve(`${path}.js`), `${startOf(view)} ${asCode(template)}}`];
  }),
);

const misspelt = resolve('views/misspelt.js');
const sample = `${startOf('platform/avatar')} ${asCode('<%= it.nmae %>')}}`;

const program = programWith(new Map([...templates, [misspelt, sample]]), source);
if (program.getSemanticDiagnostics(program.getSourceFile(misspelt)).length === 0)
  throw new Error('A misspelt name went unnoticed, so this check proves nothing');
for (const path of templates.keys()) {
  const file = program.getSourceFile(path);
  for (const { start, messageText } of ts.getPreEmitDiagnostics(program, file)) {
    const line = file.getLineAndCharacterOfPosition(start).line + 1;
    const message = ts.flattenDiagnosticMessageText(messageText, '\n');
    console.error(`${relative('.', path.slice(0, -'.js'.length))}:${line}: ${message}`);
    process.exitCode = 1;
  }
}
