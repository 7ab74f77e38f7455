-- What is kept for a while as JSON: the API's answers that hold @clue, and the sessions that hold
-- an unsent form of the page @path.
SELECT 'answer' AS place, key_hash AS hash, answer AS content FROM api_call
WHERE @clue IS NULL OR instr(answer, @clue) > 0
UNION ALL SELECT 'session', id_hash, data FROM session
WHERE instr(data, @path || '"') > 0 OR instr(data, @path || '?') > 0;
