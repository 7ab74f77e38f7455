-- The entries that may be about a login, newest first. The caller decides which are.
-- @quotedLogin is the login as JSON writes it.
SELECT id, kind, data, summary, detail FROM audit_entry
WHERE id < @beforeId AND (
  instr(summary, '(' || @login || ')') > 0 OR instr(detail, '(' || @login || ')') > 0
  OR instr(detail, '→ ' || @login) > 0 OR instr(detail, @login || ' →') > 0
  OR instr(data, @quotedLogin) > 0
)
ORDER BY id DESC;
