import { z } from 'zod';
import { tidyText } from '../../platform/web/fields.ts';
import { DESK } from '../../platform/web/user.ts';
import type { Entry } from './entry.ts';
import type { Names } from './names.ts';

const conversation = z.array(
  z.object({
    at: z.string(),
    login: z.string(),
    name: z.string(),
    internal: z.boolean(),
    body: z.string(),
  }),
);

export interface Message {
  actorId: number;
  kind: 'filed' | 'reply' | 'note';
  body: string;
  createdAt: Date;
}

/** A comment that does not say who could read it becomes a note, so that nothing is shown to someone new. */
export async function commentsOf(
  entry: Entry,
  names: Names,
  requesterId: number,
  filedAt: Date,
): Promise<Message[]> {
  const messages: Message[] = [];
  for (const { text } of entry.all('comment')) {
    const [, when = '', author = '', rest = ''] =
      /^([^;\n]{6,40});([^;\n]{1,200});([^]*)$/.exec(text) ?? [];
    const createdAt = entry.moment(when)?.toJSDate();
    const actorId = createdAt ? (await names.person(author)).id : DESK.id;
    messages.push({
      actorId,
      kind: actorId === requesterId ? 'reply' : 'note',
      body: tidyText(createdAt ? rest : text),
      createdAt: createdAt ?? filedAt,
    });
  }
  let own: z.output<typeof conversation>;
  try {
    own = conversation.parse(JSON.parse(entry.text('conversation') || '[]'));
  } catch {
    return [
      ...messages,
      { actorId: DESK.id, kind: 'note', body: entry.text('conversation'), createdAt: filedAt },
    ];
  }
  for (const { at, login, name, internal, body } of own) {
    const actorId = login ? (await names.person(login, name)).id : DESK.id;
    messages.push({
      actorId,
      kind: internal ? 'note' : 'reply',
      body,
      createdAt: entry.moment(at)?.toJSDate() ?? filedAt,
    });
  }
  return messages;
}
