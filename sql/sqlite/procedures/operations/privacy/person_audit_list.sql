-- The entries that may be about a login, newest first. The caller decides which are.
SELECT id, summary, detail FROM audit_entry
WHERE id < @beforeId AND (
  instr(summary, '(' || @login || ')') > 0 OR instr(detail, '(' || @login || ')') > 0
  OR instr(detail, '→ ' || @login) > 0
)
ORDER BY id DESC;
