DELETE FROM ticket_asset WHERE ticket_id = @ticketId AND asset_id = @assetId;
INSERT INTO ticket_asset (ticket_id, asset_id) SELECT @ticketId, @assetId WHERE @linked = 1;
