/** The OpenID accounts, and the Windows accounts from merges, that open a person's account. */
import { audited } from '../../platform/audit/audit.ts';
import { found } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import type { Actor } from '../../platform/web/user.ts';
import { retiredLogin } from '../profiles/details.ts';
import { signInKinds } from './kinds.ts';
import { bindingList, identityUnbind, type Binding } from './procedures.ts';

export async function bindingsOf({ db }: Services, personId: number) {
  const { bindings } = await db.call(bindingList, { personId });
  return bindings.map((binding) => ({
    ...binding,
    key: `${binding.kind}-${binding.id}`,
    name: binding.kind === 'windows' ? binding.login : binding.oidcName,
  }));
}

export async function unbind(
  services: Services,
  by: Actor | undefined,
  { id, kind, login }: Pick<Binding, 'id' | 'kind' | 'login'>,
) {
  const summary = signInKinds(`binding-undone-${kind}`, { login });
  await audited(services, { by, summary }, (tx) =>
    tx.call(identityUnbind, { id, kind, login: retiredLogin(login, id) }),
  );
}

export async function undoBinding(services: Services, by: Actor, personId: number, key: string) {
  const binding = (await bindingsOf(services, personId)).find((one) => one.key === key);
  await unbind(services, by, found(binding, t('This person has no such binding.')));
}
