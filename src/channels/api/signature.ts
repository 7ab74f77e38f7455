import { z } from 'zod';
import type { Services } from '../../platform/services.ts';
import { STAFF, type SignedIn } from '../../platform/web/user.ts';
import {
  saveSignature,
  signatureFields,
  signatureOf,
} from '../../tickets/signatures/signatures.ts';
import { endpoint } from './endpoint.ts';
import { AS_HTML, html } from './ticket-shapes.ts';

const signature = z.object({ body: z.string(), html });

const own = async ({ services, by }: { services: Services; by: SignedIn }) =>
  (await signatureOf(services, by.id)) ?? { body: '', html: null };

export const SIGNATURE = [
  endpoint({
    route: 'GET /signature',
    summary: 'The signature of the token’s owner. It is not added to what the API sends',
    roles: STAFF,
    response: signature,
    handle: own,
  }),
  endpoint({
    route: 'PATCH /signature',
    summary: 'Replace that signature. An empty one is none',
    roles: STAFF,
    body: z.object({ body: signatureFields.text, html: signatureFields.html.describe(AS_HTML) }),
    response: signature,
    async handle(call) {
      await saveSignature(call.services, call.by, { text: call.body.body, html: call.body.html });
      return own(call);
    },
  }),
];
