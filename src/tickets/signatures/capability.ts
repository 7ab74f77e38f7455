import type { Capability } from '../../platform/capability.ts';
import type { Panel } from '../../platform/web/panels.ts';
import { signatureAnonymise, signatureTextList, signatureTextRewrite } from './procedures.ts';
import { signatureRoutes } from './routes.ts';
import { hasSignature, signatureOf, signed } from './signatures.ts';

const tick: Panel<undefined> = async (services, user) =>
  (await hasSignature(services, user)) ? { view: 'tickets/signatures/tick', data: {} } : undefined;

export const signatures: Capability = {
  routes: [signatureRoutes],
  panels: {
    sideComposer: tick,
    ticketComposer: async (services, user, { canWork }) =>
      canWork ? tick(services, user, undefined) : undefined,
  },
  amendMessage: signed,
  texts: [
    {
      places: { 'signature-body': {}, 'signature-html': { form: 'html' } },
      list: signatureTextList,
      rewrite: signatureTextRewrite,
    },
  ],
  anonymise: signatureAnonymise,
  personData: async (services, personId) => ({ signature: await signatureOf(services, personId) }),
};
