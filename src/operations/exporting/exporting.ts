/** CSV, a page at a time, under the headers that the importer knows. */
import { findAssets } from '../../equipment/assets/assets.ts';
import type { Asset } from '../../equipment/assets/procedures.ts';
import { personPageGet } from '../../people/profiles/procedures.ts';
import type { Services } from '../../platform/services.ts';
import { CSV_START, csvLine, type CsvCell } from '../../platform/web/csv.ts';
import type { Actor } from '../../platform/web/user.ts';
import { loadFields } from '../../setup/fields/fields.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { listTickets } from '../../tickets/console/listing.ts';
import type { Filter } from '../../tickets/console/procedures.ts';
import { propertiesWith } from '../../tickets/properties/properties.ts';
import { customHeader, FIELDS, type Kind } from '../importing/columns.ts';
import { ticketExportGet } from './procedures.ts';

const take = 200;

interface Export<T> {
  page: (afterId: number) => Promise<T[]>;
  columns: [header: string, cell: (row: T) => CsvCell | Date][];
}

async function* csvOf<T extends { id: number }>({
  page,
  columns,
}: Export<T>): AsyncGenerator<string> {
  yield CSV_START + csvLine(columns.map(([header]) => header));
  for (let rows = await page(0); rows.length > 0; rows = await page(rows.at(-1)?.id ?? 0)) {
    const cells = (row: T) =>
      columns
        .map(([, cell]) => cell(row))
        .map((value) => (value instanceof Date ? value.toISOString() : value));
    yield rows.map((row) => csvLine(cells(row))).join('');
  }
}

async function tickets(services: Services, by: Actor, filter: Filter) {
  const [lists, fields, { tickets: known }] = [
    await loadLists(services),
    await loadFields(services),
    FIELDS,
  ];
  async function page(afterId: number) {
    const listed = await listTickets(services, by, { filter, sort: 'oldest', afterId, take });
    const all = await services.db.call(ticketExportGet, {
      actorId: by.id,
      ids: listed.tickets.map(({ id }) => id),
    });
    return all.tickets.map((ticket) => {
      const own = <T extends { ticketId: number }>(rows: T[]) =>
        rows.filter(({ ticketId }) => ticketId === ticket.id);
      return {
        ...ticket,
        messages: own(all.messages),
        tags: own(all.tags).map(({ tag }) => tag),
        values: own(all.values),
      };
    });
  }
  type Row = Awaited<ReturnType<typeof page>>[number];
  function conversationOf({ messages }: Row) {
    const said = messages.filter(({ kind }) => kind !== 'filed');
    // The desk's own login starts with a backslash, and is left out.
    const entries = said.map(({ createdAt, login, name, internal, body }) => ({
      at: createdAt,
      login: login.startsWith('\\') ? '' : login,
      name,
      internal,
      body,
    }));
    return said.length > 0 ? JSON.stringify(entries) : '';
  }
  const answerTo = (name: string) => (row: Row) =>
    row.values.find(({ fieldId }) =>
      fields.some((field) => field.id === fieldId && field.name === name),
    )?.value;
  return csvOf<Row>({
    page,
    columns: [
      [known.ownId.label, (row) => row.id],
      [known.externalId.label, (row) => row.externalId],
      ...propertiesWith('csv')
        .flatMap(({ csv }) => Object.entries(csv))
        .map(([header, cell]): Export<Row>['columns'][number] => [
          header,
          (row) => cell(row, lists),
        ]),
      ...[...new Set(fields.map(({ name }) => name))].map(
        (name): Export<Row>['columns'][number] => [customHeader(name), answerTo(name)],
      ),
      [known.description.label, (row) => row.messages.find(({ kind }) => kind === 'filed')?.body],
      [known.conversation.label, conversationOf],
    ],
  });
}

async function people(services: Services) {
  const [lists, { people: known }] = [await loadLists(services), FIELDS];
  const page = async (afterId: number) =>
    (await services.db.call(personPageGet, { afterId, listedOnly: false, take })).people;
  type Row = Awaited<ReturnType<typeof page>>[number];
  return csvOf<Row>({
    page,
    columns: [
      ...(
        ['login', 'firstName', 'lastName', 'email', 'phone', 'department', 'title', 'role'] as const
      ).map((name): Export<Row>['columns'][number] => [known[name].label, (row) => row[name]]),
      [known.location.label, (row) => lists.nameOf(row.locationId)],
      [known.lineManager.label, (row) => row.lineManagerLogin],
      [known.active.label, (row) => (row.active ? 'yes' : 'no')],
    ],
  });
}

async function assets(services: Services, by: Actor) {
  const [lists, { assets: known }] = [await loadLists(services), FIELDS];
  return csvOf<Asset>({
    page: (afterId) => findAssets(services, by, { afterId, take }),
    columns: [
      ...(['tag', 'type', 'model', 'serial', 'state', 'warrantyEnd'] as const).map(
        (name): Export<Asset>['columns'][number] => [known[name].label, (row) => row[name]],
      ),
      [known.holder.label, (row) => row.holderLogin],
      [known.location.label, (row) => lists.nameOf(row.locationId)],
    ],
  });
}

export function exportCsv(
  services: Services,
  by: Actor,
  kind: Kind,
  filter: Filter = {},
): Promise<AsyncGenerator<string>> {
  return { tickets, people, assets }[kind](services, by, filter);
}
