/** A local account's password and second step. */
import type { Request } from 'express';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { posted } from '../../platform/web/forms.ts';
import { actor, type SignedIn } from '../../platform/web/user.ts';
import { checkPassword, hashPassword } from '../profiles/passwords.ts';
import { personPasswordSet, personTotpSet } from '../profiles/procedures.ts';
import type { Link } from '../sign-in/links.ts';
import { credentialGet } from '../sign-in/procedures.ts';
import { Throttle } from '../sign-in/throttle.ts';
import { newRecoveryCodes, stepOf } from '../sign-in/totp.ts';

export class Credentials {
  readonly #throttle: Throttle;

  constructor(private readonly services: Services) {
    this.#throttle = new Throttle(services);
  }

  /** Refuses unless `field` holds the current password. A wrong one counts as a guess. */
  async confirm(req: Request, field: string): Promise<void> {
    const { login } = actor(req);
    const { person } = await this.services.db.call(credentialGet, { login });
    const check = async () =>
      (await checkPassword(posted(req, field), person?.passwordHash)) || undefined;
    if (!(await this.#throttle.attempt(login, req.ip ?? '', check)))
      throw new InvalidInput({ [field]: t('That is not your current password') });
  }

  async change({ id }: SignedIn, password: string): Promise<void> {
    await this.services.db.call(personPasswordSet, {
      id,
      passwordHash: await hashPassword(password),
    });
  }

  async recover({ id, login }: SignedIn, link: Link, password: string): Promise<void> {
    const passwordHash = await hashPassword(password);
    await this.services.db.transaction(async (tx) => {
      await link.spend(tx);
      await tx.call(personPasswordSet, { id, passwordHash });
    });
    await this.#throttle.pardon(login);
  }

  /** Returns the recovery codes, of which only hashes are kept. */
  async turnOnTwoStep({ id }: SignedIn, secret: string | undefined, code: string) {
    const step = secret && stepOf(secret, code, this.services.now());
    if (!step) throw new InvalidInput({ code: t('That is not the code that the app shows now') });
    const { codes, codeHashes } = newRecoveryCodes();
    await this.services.db.call(personTotpSet, { id, secret, step, codeHashes });
    return codes;
  }

  async turnOffTwoStep({ id }: SignedIn): Promise<void> {
    await this.services.db.call(personTotpSet, { id, step: 0, codeHashes: '[]' });
  }
}
