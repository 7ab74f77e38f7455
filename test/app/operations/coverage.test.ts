/** A new table or column fails here until someone decides what privacy does with it. */
import { describe, expect, test } from 'vitest';
import { CAPABILITIES } from '../../../src/app.ts';
import {
  foreignKeysTo,
  looseReferences,
  scansOf,
  statementsOf,
  textColumns,
} from '../../support/schema.ts';

const registered = (hook) => CAPABILITIES.flatMap((capability) => capability[hook]?.name ?? []);
const TEXTS = CAPABILITIES.flatMap(({ texts = [] }) => texts);
const KEPT_TEXTS = CAPABILITIES.flatMap(({ keptTexts = [] }) => keptTexts);
const namesIn = (text) => text.trim().split(/\s+/);
const named = (columns) => columns.map((pair) => pair.join('.')).sort();

const isClearedBy = (statements, [table, column]) =>
  statements.some((sql) =>
    new RegExp(`(UPDATE|DELETE( FROM)?) ${table} .*WHERE.* ${column} IN `).test(sql),
  );

/** These go on naming the anonymous person who is left. */
const KEPT_REFERENCES = namesIn(`
  approval.approver_id approval.asker_id asset.holder_id asset_event.actor_id
  asset_event.holder_id audit_entry.actor_id blog.owner_id former_requester.person_id
  outage_person.person_id person.line_manager_id person.merged_into_id post.author_id
  post.source_requester_id post_revision.editor_id post_vote.person_id product.approver_id
  queue_member.person_id stored_file.owner_id ticket.assignee_id ticket.requester_id
  ticket_event.actor_id ticket_visit.person_id
`);

/** These hold no words of or about a person, or go with their row, or are left as docs/privacy.md says. */
const UNREDACTED = namesIn(`
  api_call.key_hash api_token.name api_token.token_hash approval.state asset.model
  asset.search_key asset.serial asset.state asset.tag asset.tag_key asset.type asset.warranty_end
  asset_event.state audit_entry.kind canned_reply.tags erased_file.stored_as field.choices field.kind field.name
  field.name_key inbound_mail.fingerprint inbound_mail.message_key inbound_mail.outcome
  inbound_mail.thread_index job.name link.email link.purpose link.token_hash list_item.list
  list_item.name list_item.name_key list_item.state mailbox.account mailbox.address
  mailbox.position mailbox.secrets mailbox.skipped missed_search.words order_line.category
  order_line.kind order_line.name outbox.channel outbox.claim outbox.state outbox.template
  person.city person.country person.department person.directory_guid person.email person.email_key
  person.first_name person.last_name person.login person.muted person.name person.oidc_name
  person.oidc_subject person.password_hash person.phone person.postcode person.role
  person.search_key person.source person.street person.time_zone person.title person.totp_secret
  person.upn person.windows_domain person_address.address person_address.address_key
  person_address.origin post_comment.submission product.description product.kind product.name
  product.search_key queue.description queue.name queue.name_key rate.key_hash
  recovery_code.code_hash schema_part.checksum schema_part.kind schema_part.name
  sender_rule.sender session.id_hash setting.name setup_topic.topic shop_order.department
  shop_order.state shop_order.submission stored_file.format stored_file.holder
  stored_file.mail_digest stored_file.mail_part stored_file.scan
  stored_file.stored_as stored_file.threat stored_file.unedited_digest
  ticket.external_id ticket.mail_key ticket.pauses ticket_event.kind
`);

/** These stay with the old number, or are dealt with by the merge's plan or an `onTicketMerge`. */
const NOT_MERGED = namesIn(`
  approval.ticket_id former_requester.ticket_id inbound_mail.ticket_id outage.ticket_id
  post.ticket_id rule_visit.ticket_id shop_order.ticket_id ticket_asset.ticket_id
  ticket_follower.ticket_id ticket_visit.ticket_id
`);

describe.each(['sqlite', 'sqlserver'])('on %s', (engine) => {
  test('deleting a ticket reaches every row that refers to it', () => {
    const statements = statementsOf(engine, ['ticket_purge', ...registered('purge')]);
    const keys = [...foreignKeysTo('ticket'), ...foreignKeysTo('ticket_event')];
    expect(keys.length).toBeGreaterThan(15);
    expect(named(keys.filter((key) => !isClearedBy(statements, key)))).toEqual([]);
  });

  test('merging tickets moves every row that refers to one, or is meant to leave it', () => {
    const statements = statementsOf(engine, ['ticket_merge']);
    const isMoved = ([table, column]) =>
      statements.some((sql) =>
        new RegExp(`(UPDATE|DELETE( FROM)?) ${table} .*WHERE.* ${column} = @ticketId`).test(sql),
      );
    expect(named(foreignKeysTo('ticket').filter((key) => !isMoved(key)))).toEqual(NOT_MERGED);
  });

  test('anonymising clears every row that refers to a person, or is meant to keep it', () => {
    const statements = statementsOf(engine, ['person_anonymise', ...registered('anonymise')]);
    const left = foreignKeysTo('person').filter((key) => !isClearedBy(statements, key));
    expect(named(left)).toEqual(KEPT_REFERENCES);
  });

  test('redacting rewrites every column of text, or is meant to leave it', () => {
    const rewrites = [...TEXTS, ...KEPT_TEXTS].map(({ rewrite }) => rewrite.name);
    const statements = statementsOf(engine, rewrites);
    const isRewritten = ([table, column]) =>
      statements.some((sql) =>
        new RegExp(
          `UPDATE ${table} SET (.*, )?${column} = .*WHERE|DELETE( FROM)? ${table} .* ${column} = @was`,
        ).test(sql),
      );
    expect(named(textColumns().filter((column) => !isRewritten(column)))).toEqual(UNREDACTED);
  });

  test.each(TEXTS)('$list.name and its rewrite have the places that are declared', (texts) => {
    const placesIn = ({ name }, pattern) => {
      const sql = statementsOf(engine, [name]).join(' ');
      const literals = sql.match(pattern).flatMap((part) => part.match(/(?<=')[\w-]+(?=')/g));
      return [...new Set(literals)].sort();
    };
    const declared = Object.keys(texts.places).sort();
    const rewritten = placesIn(texts.rewrite, /@place (= N?'.*?'|IN \(.*?\))/g);
    expect(placesIn(texts.list, /SELECT N?'.*?'/g)).toEqual(declared);
    // A raw message is rewritten on disk.
    const inColumn = (place) => texts.places[place]?.form !== 'mail';
    expect(rewritten.filter(inColumn)).toEqual(declared.filter(inColumn));
  });
});

test('a column that refers to a ticket or a person has a foreign key, for the tests above to find', () => {
  // A line of history goes on naming a ticket that has been deleted.
  expect(named(looseReferences())).toEqual(['ticket_event.about_ticket_id']);
});

test('rows that have a state end with their ticket, or are meant to go on', () => {
  const stateful = textColumns().flatMap(([table, column]) => (column === 'state' ? table : []));
  const tables = foreignKeysTo('ticket').flatMap(([table]) =>
    stateful.includes(table) ? table : [],
  );
  const ending = CAPABILITIES.filter(({ onTicketFinished }) => onTicketFinished);
  const ended = statementsOf(
    'sqlite',
    ending.flatMap(({ purge }) => purge?.name ?? []),
  ).join();
  expect(tables.filter((table) => !ended.includes(` ${table} `))).toEqual(['outbox']);
});

test('no two capabilities have a place of the same name', () => {
  const places = TEXTS.flatMap(({ places }) => Object.keys(places));
  expect(places).toEqual([...new Set(places)]);
});

test.each([...TEXTS, ...KEPT_TEXTS])('$list.name reads no table whole', ({ list }) => {
  expect(scansOf(list.name).filter((name) => !/^(chosen|later|m$|CONSTANT)/.test(name))).toEqual(
    [],
  );
});
