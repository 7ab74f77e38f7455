/** What the desk adds to a mail's text, put into words beforehand for the process that reads it. */
import type { Language } from '../../platform/messages/language.ts';
import { t } from '../../platform/messages/message.ts';

const value = '{value}';

const PHRASES = {
  picture: t('[Picture]'),
  notShown: t('[Picture not shown]'),
  notShownNamed: t('[Picture not shown: {alt}]', { alt: value }),
  encrypted: t(
    '[This mail is encrypted, so the desk can’t read it. Ask its sender for a copy that is not.]',
  ),
  damaged: t(
    '[This mail has a {name} that could not be unpacked in full. It is attached as it came.]',
    {
      name: value,
    },
  ),
  personal: t('[Only staff and the sender can open {name}, as it holds mail from the desk.]', {
    name: value,
  }),
  otherVersion: t('[Another version of this mail’s text also says:]'),
  invitation: t('Invitation: {title}', { title: value }),
  cancelled: t('Cancelled: {title}', { title: value }),
  untitled: t('No subject'),
  when: t('When: {time}', { time: value }),
  whenFirst: t('When: {time}, and then repeatedly', { time: value }),
  where: t('Where: {place}', { place: value }),
};

export type Phrases = Record<keyof typeof PHRASES | 'locale' | 'timeZone', string>;

export function phrasesIn(language: Language, timeZone: string): Phrases {
  const said = Object.entries(PHRASES).map(([name, words]) => [name, language.text(words)]);
  return { ...(Object.fromEntries(said) as Phrases), locale: language.locale, timeZone };
}

export const filled = (phrase: string, given: string) => phrase.replace(value, () => given);
