-- A new picture takes the place of the old, whose bytes are then swept away.
UPDATE product
SET category_id = @categoryId, kind = @kind, name = @name, description = @description,
  search_key = @searchKey, price = @price, needs_approval = @needsApproval,
  approver_id = @approverId
WHERE id = @id;

DELETE FROM stored_file WHERE holder = 'product' AND holder_id = @id AND @newPicture = 1;

INSERT INTO product (
  category_id, kind, name, description, search_key, price, needs_approval, approver_id
)
SELECT @categoryId, @kind, @name, @description, @searchKey, @price, @needsApproval, @approverId
WHERE @id IS NULL;

SELECT COALESCE(@id, last_insert_rowid()) AS id;
