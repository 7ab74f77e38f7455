import { z } from 'zod';
import { baseUrl, type Config } from '../../platform/config.ts';
import { version } from '../../platform/package.ts';
import type { Endpoint } from './endpoint.ts';

const problem = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  detail: z.string(),
  errors: z.array(z.object({ field: z.string(), detail: z.string() })),
  reference: z.string(),
});

function schemaOf(schema: z.ZodType, io: 'input' | 'output') {
  const json = z.toJSONSchema(schema, {
    io,
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }) {
      if (zodSchema._zod.def.type === 'date')
        Object.assign(jsonSchema, { type: 'string', format: 'date-time' });
    },
  });
  return { ...json, $schema: undefined };
}

const json = (schema: object) => ({ 'application/json': { schema } });
const BYTES = { 'application/octet-stream': {} };

function operationOf(endpoint: Endpoint) {
  const { route, summary, roles, query, body, bytes, reads, status, response } = endpoint;
  const asked = query && schemaOf(query, 'input');
  const content = body ? json(schemaOf(body.strict(), 'input')) : bytes === 'in' && BYTES;
  const answer = bytes === 'out' ? BYTES : json(schemaOf(response, 'output'));
  return {
    summary,
    operationId: route.toLowerCase().replace(/\W+/g, '-'),
    description: roles && `For: ${roles.join(', ')}.`,
    parameters: [
      ...(route.includes(':id')
        ? [{ name: 'id', in: 'path', required: true, schema: { type: 'integer' } }]
        : []),
      ...Object.entries(asked?.properties ?? {}).map(([name, schema]) => ({
        name,
        in: 'query',
        required: asked?.required?.includes(name),
        schema,
      })),
      ...(body && !reads
        ? [{ name: 'Idempotency-Key', in: 'header', schema: { type: 'string' } }]
        : []),
    ],
    requestBody: content ? { content } : undefined,
    responses: {
      [status ?? 200]: { description: summary, content: status === 204 ? undefined : answer },
      default: { $ref: '#/components/responses/problem' },
    },
  };
}

export function openApi(config: Config, root: string, endpoints: Endpoint[]) {
  const paths: Record<string, Record<string, object>> = {};
  for (const endpoint of endpoints) {
    const [method = '', path = ''] = endpoint.route.replace(':id', '{id}').split(' ');
    (paths[path] ??= {})[method.toLowerCase()] = operationOf(endpoint);
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Deskhand', version },
    servers: [{ url: baseUrl(config) + root }],
    security: [{ token: [] }],
    paths,
    components: {
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
      responses: {
        problem: {
          description: 'A refusal or a failure',
          content: { 'application/problem+json': { schema: schemaOf(problem, 'output') } },
        },
      },
    },
  };
}
