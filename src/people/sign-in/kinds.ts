import { defineKinds } from '../../platform/messages/records.ts';

export const signInKinds = defineKinds({
  'binding-undone-openid': 'Undid the OpenID binding of an account ({login})',
  'binding-undone-windows': 'Undid the Windows binding of an account ({login})',
});
