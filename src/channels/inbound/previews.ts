/** The pages of stored mails and invitations. */
import { errorCode } from '../../platform/errors.ts';
import type { FilePreview } from '../../platform/files/hooks.ts';
import { inTurn } from '../../platform/files/sending.ts';
import { pathOf } from '../../platform/files/store.ts';
import { TaskFailed, TaskStopped } from '../../platform/jobs/offloading.ts';
import { t } from '../../platform/messages/message.ts';
import { zoneOf } from '../../platform/web/user.ts';
import type { Shown } from '../../platform/web/views.ts';
import { timeOf } from './invitations.ts';
import { opening } from './lanes.ts';
import type { OpenedMail } from './opening.ts';
import { phrasesIn } from './phrases.ts';

export const MAIL_NAMES = /\.(eml|msg)$/i;

const UNSHOWN: Shown = {
  view: 'channels/inbound/unshown',
  data: { why: t('This file can’t be shown here. Download it to open it.') },
};

export function unlessUnreadable(error: unknown): undefined {
  const isUnreadable = error instanceof TaskStopped || error instanceof TaskFailed;
  if (!isUnreadable || errorCode(error) === 'ENOENT') throw error;
  return undefined;
}

function withOwnPictures({ html, files }: OpenedMail, fileId: number) {
  return html?.replace(
    /<img src="\/files\/(\d+)[^"]*([^>]*>)/g,
    (_, number: string, rest: string) =>
      files[Number(number) - 1]?.isShown
        ? `<img src="/files/${fileId}/parts/${number}${rest}`
        : '[…]',
  );
}

export const mailPreviews: FilePreview[] = [
  {
    names: MAIL_NAMES,
    async show({ config, languages }, { id: fileId, storedAs }, req) {
      const phrases = phrasesIn(languages.of(req), zoneOf(req.user, config));
      const mail = await inTurn(req, () =>
        opening('openMail', pathOf(config, storedAs), phrases),
      ).catch(unlessUnreadable);
      if (!mail) return UNSHOWN;
      const html = withOwnPictures(mail, fileId) ?? null;
      return { view: 'channels/inbound/mail', data: { fileId, mail: { ...mail, html } } };
    },
  },
  {
    names: /\.ics$/i,
    async show({ config, languages }, { storedAs }, req) {
      const read = await inTurn(req, () =>
        opening('openInvitation', pathOf(config, storedAs)),
      ).catch(unlessUnreadable);
      const [{ locale }, zone] = [languages.of(req), zoneOf(req.user, config)];
      const meetings = read?.map((one) => ({ ...one, time: timeOf(one, locale, zone) })) ?? [];
      return meetings.length > 0
        ? { view: 'channels/inbound/invitation', data: { meetings } }
        : UNSHOWN;
    },
  },
];
