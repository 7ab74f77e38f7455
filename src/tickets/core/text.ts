import type { z } from 'zod';
import { registered } from '../../platform/capability.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { t, type Message } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import { richText } from '../../platform/rich-text/input.ts';
import { type Services } from '../../platform/services.ts';
import { digest } from '../../platform/util/secrets.ts';
import { caseless, shortened } from '../../platform/util/text.ts';
import { line, paragraphs } from '../../platform/web/fields.ts';
import type { Typed } from '../../platform/web/forms.ts';
import type { Actor, SignedIn } from '../../platform/web/user.ts';

export const MAX_MESSAGE_LENGTH = 100_000;

export const subjectField = line(t('Subject'), 255);
export const messageField = (label: Message) => paragraphs(label, MAX_MESSAGE_LENGTH);
export const submissionField = line(t('Form id'), 100);

/** Tags are separated by commas, and kept in lower case. */
export const tagsField = line(t('Tags'), 1000)
  .transform((text) =>
    [...new Set(text.split(',').map((tag) => caseless(tag).replace(/^#/, '')))].filter(Boolean),
  )
  .refine(
    (tags) => tags.every((tag) => tag.length <= 40),
    packed(t('A tag must be 40 characters or fewer')),
  );

export interface Content {
  body: string;
  html: string | null;
  /** Drafts of its writer's. */
  fileIds: number[];
}

/** A message's words and files, whether it came as plain text or as HTML. */
export async function messageOf(
  services: Services,
  by: Actor,
  field: string,
  given: { text: string; html: string; fileIds: number[]; held?: number[] },
): Promise<Content> {
  const { text, html, draftIds } = await richText(services, by, {
    ...given,
    field,
    max: MAX_MESSAGE_LENGTH,
  });
  return { body: text, html, fileIds: [...new Set([...draftIds, ...given.fileIds])] };
}

/** With what capabilities add, as the form asks: a signature. */
export async function amended(services: Services, by: SignedIn, typed: Typed, content: Content) {
  for (const amend of registered(services, 'amendMessage'))
    content = await amend(services, by, typed, content);
  return content;
}

const UNDESCRIBED = t('Describe the problem');

interface Described {
  description: string;
  descriptionHtml: string;
}

/** Asks for one of the two, along with whatever else is wrong in the form. */
export const described = <S extends z.ZodType<Described>>(form: S) =>
  form.refine(({ description, descriptionHtml }) => Boolean(description || descriptionHtml), {
    error: packed(UNDESCRIBED),
    path: ['description'],
    when: () => true,
  });

export async function descriptionOf(
  services: Services,
  by: Actor,
  { description: text, descriptionHtml: html, fileIds }: Described & { fileIds: number[] },
) {
  const { body, ...content } = await messageOf(services, by, 'description', {
    text,
    html,
    fileIds,
  });
  if (!body && !content.html) throw new InvalidInput({ description: UNDESCRIBED });
  return { description: body, ...content };
}

/** A picture's place in plain text. */
const PICTURE = /^\[[^\]]*\]$/;
/** One that was pasted beside words. Other words in brackets belong to the subject. */
const PICTURE_FILE = /\[[^[\]]{1,255}\.(png|jpe?g|gif|webp)\]/gi;
const GREETING = /^(hi|hello|hey|dear|good (morning|afternoon|evening))\b[\p{L} ]{0,25}[,!.:]?$/iu;

/** The first line that is more than a greeting. */
export function subjectFrom({ languages }: Services, description: string): string {
  const lines = description
    .split('\n')
    .map((text) => text.replace(/[\s\p{Cc}]+/gu, ' ').trim())
    .filter(Boolean);
  return shortened(
    lines
      .map((text) => text.replace(PICTURE_FILE, ' ').replace(/ +/g, ' ').trim())
      .find((text) => text && !GREETING.test(text) && !PICTURE.test(text)) ??
      lines[0] ??
      languages.standard.text(t('No subject')),
    80,
  );
}

/**
 * Recognises a form that is sent twice. The content counts too, because someone who goes back and
 * writes something else in the same form means it.
 */
export function submissionKey(formId: string | undefined, ...content: unknown[]): string | null {
  return formId ? digest(JSON.stringify([formId, ...content])) : null;
}
