/** Reads one language's translations from a `.po` file. */
import { readFile } from 'node:fs/promises';
import { IntlMessageFormat } from 'intl-messageformat';
import { oneLine } from '../errors.ts';

type Syntax = ReturnType<IntlMessageFormat['getAst']>;

const LITERAL = 0;

function namesIn(elements: Syntax): string[] {
  return elements.flatMap((element) => {
    if ((element.type as number) === LITERAL || !('value' in element)) return [];
    if ('children' in element) return [`<${element.value}>`, ...namesIn(element.children)];
    const branches = 'options' in element ? Object.values(element.options) : [];
    return [`{${element.value}}`, ...branches.flatMap(({ value }) => namesIn(value))];
  });
}

/** Its values and tags. Throws if it is not ICU syntax. */
export function argumentsOf(pattern: string): string {
  return [...new Set(namesIn(new IntlMessageFormat(pattern, 'en').getAst()))].sort().join(' ');
}

function faultOf(english: string, translation: string): string | undefined {
  try {
    const [wanted, given] = [argumentsOf(english), argumentsOf(translation)];
    return wanted === given ? undefined : `has ${given || 'nothing'} for ${wanted || 'nothing'}`;
  } catch (error) {
    return `is not ICU syntax: ${oneLine(error)}`;
  }
}

/** A translation that is fuzzy or faulty is left out, so that its English shows. */
export async function readCatalogue(file: string) {
  const { po } = await import('gettext-parser');
  const entries = Object.values(
    po.parse(await readFile(file), { defaultCharset: 'utf-8' }).translations[''] ?? {},
  );
  const translations = new Map<string, string>();
  const faults: string[] = [];
  for (const { msgid, msgstr, comments } of entries) {
    const [translation] = msgstr;
    if (!msgid || !translation || comments?.flag?.includes('fuzzy')) continue;
    const fault = faultOf(msgid, translation);
    if (fault) faults.push(`The translation of “${msgid}” ${fault}`);
    else translations.set(msgid, translation);
  }
  return { translations, faults };
}
