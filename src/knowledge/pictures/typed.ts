/** Reads the editor's form: the list of edits so far, and one that is typed but not yet in it. */
import { z } from 'zod';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { parse, type Typed } from '../../platform/web/forms.ts';
import { editList, editSchema, type Edit, type TOOLS } from './edits.ts';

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
    const message = t('This was typed for another tool. Choose that tool, or empty the field');
    throw new InvalidInput(Object.fromEntries(strays.map((name) => [name, message])));
  }
  return [parse(editSchema, Object.fromEntries(given))];
}

/** Those that were applied. */
export const editsIn = (fields: unknown) => parse(z.object({ edits: editList }), fields).edits;

/** Those that were applied, then the one that is typed, then a turn. */
export function allEdits(typed: Typed): Edit[] {
  const { turn } = typed;
  const turns = turn && typeof turn === 'string' ? [parse(editSchema, { tool: 'turn', turn })] : [];
  return editsIn({ edits: JSON.stringify([...editsIn(typed), ...typedEdits(typed), ...turns]) });
}

/** The list after Undo, Apply or a turn. */
export function nextEdits(typed: Typed): Edit[] {
  if (typed.undo) return editsIn(typed).slice(0, -1);
  const edits = allEdits(typed);
  if (edits.length > 0) return edits;
  throw new InvalidInput({ tool: t('Drag on the picture, or type what the tool needs') });
}
