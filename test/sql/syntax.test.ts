import { antlr4tsSQL, SQLDialect } from 'antlr4ts-sql';
import { PredictionMode } from 'antlr4ts/atn/PredictionMode.js';
import { expect, test } from 'vitest';
import { readSources } from '../../src/platform/db/schema.ts';

const grammar = new antlr4tsSQL(SQLDialect.TSQL);

function syntaxErrors(sql, mode = PredictionMode.SLL) {
  const errors = [];
  const listener = {
    syntaxError: (_r, _s, line, _c, message) =>
      errors.push(`line ${line}: ${message.slice(0, 120)}`),
  };
  const parser = grammar.getParser(grammar.getTokens(sql, [listener]), [listener]);
  parser.interpreter.setPredictionMode(mode);
  grammar.getParseTree(parser);
  // The quick mode can refuse what is right; only then is the slow one worth its time.
  return errors.length > 0 && mode === PredictionMode.SLL
    ? syntaxErrors(sql, PredictionMode.LL)
    : errors;
}

/** What Babelfish accepts, and SQL Server 2017 rejects or gets wrong without a word. */
const PITFALLS = {
  'a function newer than 2017':
    /\b(GREATEST|LEAST|DATETRUNC|GENERATE_SERIES|JSON_OBJECT|JSON_ARRAY)\(/i,
  'another dialect':
    /::|\|\||\b(LIMIT|ILIKE|IFNULL|RETURNING|TRUE|FALSE|IS (NOT )?DISTINCT FROM)\b/i,
  'a lock hint': /\b(UPDLOCK|READPAST|HOLDLOCK|NOLOCK)\b/i,
  'varchar for text': /\bvarchar\b/i,
  'a cascading key': /ON DELETE/i,
};

test.each(readSources('sqlserver').filter(({ sql }) => sql))('$name is T-SQL', ({ sql }) => {
  // The grammar doesn't know that a variable's type may name its schema.
  expect(syntaxErrors(sql.replace(/(DECLARE @\w+) dbo\./g, '$1 '))).toEqual([]);
  const code = sql.replace(/--.*$|'[^']*'/gm, '');
  expect(Object.keys(PITFALLS).filter((name) => PITFALLS[name].test(code))).toEqual([]);
});

test.each(['SELECT id FROM WHERE x = 1;', 'UPDATE dbo.t SET WHERE id = 1;', 'SELECT (1;'])(
  'the parser refuses %s',
  (statement) => {
    expect(syntaxErrors(`CREATE PROCEDURE dbo.p AS BEGIN ${statement} END`)).not.toEqual([]);
  },
);
