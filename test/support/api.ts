import addFormats from 'ajv-formats';
import Ajv from 'ajv/dist/2020.js';
import { expect } from 'vitest';
import { issueToken } from '../../src/channels/api/tokens.ts';

const ajv = addFormats(new Ajv({ strict: false }));
let document;

/** The operations that have answered with success. */
export const succeeded = new Set();

/** Calls the API as a person, and holds every answer to the OpenAPI document. */
export async function apiOf(desk, login, { readOnly = false } = {}) {
  const token = await issueToken(desk.services, desk.ids[login], { name: 'Test', readOnly });
  document ??= await (await fetch(`${desk.origin}/api/v1/openapi.json`)).json();

  return async (route, sent, headers) => {
    const [method, path] = route.split(' ');
    const response = await fetch(`${desk.origin}/api/v1${path}`, {
      method,
      headers: { authorization: `Bearer ${token}`, ...headers },
      body: typeof sent === 'string' ? sent : JSON.stringify(sent),
    });
    const { status, ok } = response;
    const type = response.headers.get('content-type')?.split(';')[0] ?? '';
    const body = await (type.endsWith('json') ? response.json() : response.text());

    const operation =
      document.paths[path.split('?')[0].replace(/\d+/, '{id}')]?.[method.toLowerCase()];
    const { content } = ok ? operation.responses[status] : document.components.responses.problem;
    const schema = content ? (content[type].schema ?? {}) : { const: '' };
    expect(ajv.validate(schema, body), ajv.errorsText()).toBe(true);
    if (ok) succeeded.add(operation.operationId);
    return { status, body, headers: response.headers };
  };
}

export const operations = () =>
  Object.values(document.paths).flatMap((path) =>
    Object.values(path).map(({ operationId }) => operationId),
  );
