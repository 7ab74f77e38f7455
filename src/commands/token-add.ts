import { issueToken, tokenForm } from '../api/tokens.ts';
import { personByLogin } from '../people/people.ts';
import type { Services } from '../services.ts';
import { parse } from '../web/forms.ts';

export async function tokenAdd(services: Services, login: string, options: object): Promise<void> {
  const person = await personByLogin(services, login);
  if (!person?.active) throw new Error(`Nobody active has the login “${login}”`);
  console.log(await issueToken(services, person.id, parse(tokenForm, options)));
}
