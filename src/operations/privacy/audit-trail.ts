/** The audit log's entries about a person, which also say what they used to be called. */
import type { Services } from '../../platform/services.ts';
import { MAX_ID } from '../../platform/web/fields.ts';
import { mentionInRecord } from './audit-records.ts';
import { mentionInText } from './audit-texts.ts';
import { together, type Identity } from './identity.ts';
import { personAuditList } from './procedures.ts';

/** What one entry says of a login. */
export interface Mention {
  /** Set where the entry changed a login. */
  renamedFrom: string | undefined;
  /** Of a merge: the login of whoever was merged away. */
  mergedLogin: string | undefined;
  /** Someone gave the login up here, so earlier entries with it are theirs. */
  givenUp: boolean;
  former: Partial<Identity>;
  blank(inside: Services, alias: string): Promise<unknown>;
}

/** Follows a login back to when it became the person's, and returns what they had before. */
async function blankLogin(
  inside: Services,
  login: string,
  beforeId: number,
  alias: string,
): Promise<Identity> {
  const quotedLogin = JSON.stringify(login);
  const { entries } = await inside.db.call(personAuditList, { login, quotedLogin, beforeId });
  const former: Partial<Identity>[] = [];
  for (const { id, kind, data, summary, detail } of entries) {
    const mention =
      kind === null || data === null
        ? mentionInText({ id, summary, detail }, login)
        : mentionInRecord({ id, kind, data }, login);
    if (!mention) continue;
    const earlier = mention.renamedFrom ?? mention.mergedLogin;
    // Before this, the login was someone else's.
    if (earlier === login) break;

    await mention.blank(inside, alias);
    former.push(mention.former);
    if (earlier) former.push({ logins: [earlier] }, await blankLogin(inside, earlier, id, alias));
    if (mention.renamedFrom !== undefined || mention.givenUp) break;
  }
  return together(...former);
}

export async function blankAuditTrail(inside: Services, logins: string[], alias: string) {
  const former: Identity[] = [];
  for (const login of logins) former.push(await blankLogin(inside, login, MAX_ID, alias));
  return together(...former);
}
