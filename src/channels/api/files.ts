import { z } from 'zod';
import { addFile, deleteFile, readFile } from '../../platform/files/files.ts';
import { sendFile } from '../../platform/files/sending.ts';
import { verbatim } from '../../platform/messages/message.ts';
import { line, required } from '../../platform/web/fields.ts';
import { changingFile } from '../../tickets/core/attachments.ts';
import { endpoint } from './endpoint.ts';
import { named } from './ticket-shapes.ts';

export const FILES = [
  endpoint({
    route: 'POST /files',
    summary: 'Upload a file, to be named in the `fileIds` of a ticket or comment within a day',
    query: z.object({
      name: required(line(verbatim('Name'), 1000), verbatim('Give the file’s name as ?name=')),
    }),
    bytes: 'in',
    status: 201,
    response: named.extend({ size: z.int() }),
    handle: ({ services, by, query, req }) =>
      addFile(services, by.id, query.name, req.iterator({ destroyOnReturn: false })).finally(() =>
        req.resume(),
      ),
  }),
  endpoint({
    route: 'GET /files/:id',
    summary: 'Download a file',
    bytes: 'out',
    response: z.void(),
    handle: async ({ services, by, id, res }) =>
      sendFile(res, services.config, await readFile(services, by, id)),
  }),
  endpoint({
    route: 'DELETE /files/:id',
    summary: 'Delete a file for good. On a ticket, that is for those who work it',
    status: 204,
    response: z.void(),
    async handle({ services, by, id }) {
      await deleteFile(services, by, id, changingFile(services));
    },
  }),
];
