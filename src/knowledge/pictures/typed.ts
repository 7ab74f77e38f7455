/** The edit that is typed into the editor's form, but is not yet in its list. */
import { InvalidInput } from '../../platform/errors.ts';
import { parse, type Typed } from '../../platform/web/forms.ts';
import { editSchema, type Edit, type TOOLS } from './edits.ts';

const AREA = ['x', 'y', 'toX', 'toY'];

/** The fields that start empty, by the tool that reads them. */
const FIELDS: Record<keyof typeof TOOLS, string[]> = {
  blackout: AREA,
  rectangle: AREA,
  arrow: AREA,
  text: ['words', 'x', 'y'],
  crop: AREA,
  resize: ['width', 'height'],
};

/** None or one. What was typed for another tool than the chosen one is refused, never dropped. */
export function typedEdits(typed: Typed): Edit[] {
  const given = Object.entries(typed).filter(([, value]) => String(value).trim() !== '');
  const filled = given
    .map(([name]) => name)
    .filter((name) => Object.values(FIELDS).some((names) => names.includes(name)));
  if (filled.length === 0) return [];

  const read = Object.entries(FIELDS).find(([tool]) => tool === typed.tool)?.[1];
  const strays = filled.filter((name) => read && !read.includes(name));
  if (strays.length > 0) {
    const message = 'This was typed for another tool. Choose that tool, or empty the field';
    throw new InvalidInput(Object.fromEntries(strays.map((name) => [name, message])));
  }
  return [parse(editSchema, Object.fromEntries(given))];
}
