import { z } from 'zod';
import { addFile, deleteFile, readFile } from '../../platform/files/files.ts';
import type { FileFacts } from '../../platform/files/procedures.ts';
import { isHeld, SCANS } from '../../platform/files/scanning/states.ts';
import { sendFile } from '../../platform/files/sending.ts';
import { verbatim } from '../../platform/messages/message.ts';
import { line, required } from '../../platform/web/fields.ts';
import { changingFile } from '../../tickets/core/attachments.ts';
import { endpoint, id } from './endpoint.ts';

export const attachment = z.object({
  id,
  name: z.string(),
  size: z.int(),
  scan: z.enum(SCANS).nullable().describe('What became of its virus scan; null if it had none'),
  quarantined: z
    .boolean()
    .describe('It can’t be downloaded: it is waiting, infected or unscannable'),
  scaled: z.boolean().describe('A picture that had too many pixels, and is kept smaller'),
});

export const asAttachment = (file: FileFacts) => ({
  ...file,
  quarantined: isHeld(file),
  scaled: file.originalWidth !== null,
});

export const FILES = [
  endpoint({
    route: 'POST /files',
    summary: 'Upload a file, to be named in the `fileIds` of a ticket or comment within a day',
    query: z.object({
      name: required(line(verbatim('Name'), 1000), verbatim('Give the file’s name as ?name=')),
    }),
    bytes: 'in',
    status: 201,
    response: attachment,
    handle: ({ services, by, query, req }) =>
      addFile(services, by.id, query.name, req.iterator({ destroyOnReturn: false }))
        .then(asAttachment)
        .finally(() => req.resume()),
  }),
  endpoint({
    route: 'GET /files/:id',
    summary: 'Download a file. One in quarantine gives 403, and says why',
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
