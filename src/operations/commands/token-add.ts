import { issueToken, tokenForm } from '../../channels/api/tokens.ts';
import { personByLogin } from '../../people/profiles/people.ts';
import type { Services } from '../../platform/services.ts';
import { parse } from '../../platform/web/forms.ts';

export async function tokenAdd(services: Services, login: string, options: object): Promise<void> {
  const person = await personByLogin(services, login);
  if (!person?.active) throw new Error(`Nobody active has the login “${login}”`);
  console.log(await issueToken(services, person.id, parse(tokenForm, options)));
}
