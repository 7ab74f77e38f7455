-- A new picture takes the place of the old, whose bytes are then swept away.
CREATE PROCEDURE dbo.product_save
  @id int, @categoryId int, @kind nvarchar(30), @name nvarchar(100), @description nvarchar(2000),
  @searchKey nvarchar(2400), @price int, @needsApproval bit, @approverId int, @newPicture bit
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.product
  SET category_id = @categoryId, kind = @kind, name = @name, description = @description,
    search_key = @searchKey, price = @price, needs_approval = @needsApproval,
    approver_id = @approverId
  WHERE id = @id;

  DELETE dbo.stored_file WHERE holder = N'product' AND holder_id = @id AND @newPicture = 1;

  INSERT dbo.product (
    category_id, kind, name, description, search_key, price, needs_approval, approver_id
  )
  SELECT @categoryId, @kind, @name, @description, @searchKey, @price, @needsApproval, @approverId
  WHERE @id IS NULL;

  SELECT COALESCE(@id, CAST(SCOPE_IDENTITY() AS int)) AS id;

  COMMIT;
END
