UPDATE ticket_asset SET ticket_id = @targetId
WHERE ticket_id = @ticketId
  AND asset_id NOT IN (SELECT asset_id FROM ticket_asset WHERE ticket_id = @targetId);
DELETE FROM ticket_asset WHERE ticket_id = @ticketId;
