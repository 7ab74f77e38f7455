-- Those who may match the first word, if they are few. A trigram needs three letters.
SELECT iif(length(@word1) >= 3 AND count(*) < 500, json_group_array(rowid), NULL) AS "@few"
FROM (
  SELECT rowid FROM person_trigram
  WHERE search_key MATCH '"' || replace(coalesce(@word1, ''), '"', '""') || '"'
  LIMIT 500
);

WITH matching AS NOT MATERIALIZED (
  SELECT id, search_key FROM person
  WHERE +id > 1 AND (@word1 IS NULL OR instr(search_key, @word1) > 0)
    AND (@word2 IS NULL OR instr(search_key, @word2) > 0)
    AND (@word3 IS NULL OR instr(search_key, @word3) > 0)
    AND (@role IS NULL OR role = @role) AND (@active IS NULL OR active = @active)
    AND merged_into_id IS NULL AND (@outside IS NULL OR outside = @outside)
    AND (@department IS NULL OR department = @department)
    AND (@locationId IS NULL OR location_id = @locationId)
),
few AS NOT MATERIALIZED (
  SELECT m.* FROM json_each(@few) AS one CROSS JOIN matching AS m ON m.id = one.value
)
SELECT
  iif(@few IS NULL, (SELECT count(*) FROM matching), (SELECT count(*) FROM few)) AS "@total",
  iif(
    @few IS NULL, (
      SELECT json_group_array(id)
      FROM (SELECT id FROM matching ORDER BY search_key LIMIT @take OFFSET @skip)
    ), (
      SELECT json_group_array(id)
      FROM (SELECT id FROM few ORDER BY search_key LIMIT @take OFFSET @skip)
    )
  ) AS "@page";

SELECT p.id, p.login, p.name, p.role, p.active, p.email, p.phone, p.department, p.title,
  p.location_id, p.outside
FROM json_each(@page) AS page
CROSS JOIN person AS p ON p.id = page.value
ORDER BY page.key;

SELECT @total AS total;
