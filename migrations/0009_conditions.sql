-- A POC offer's three conditions become entries among any others, by name.

UPDATE quotes SET state = (state::jsonb - 'conditions' || jsonb_build_object('progress', (
    SELECT coalesce(jsonb_object_agg(key, jsonb_build_object('met_on', value)), '{}')
    FROM jsonb_each(state::jsonb -> 'conditions') WHERE value <> 'null')))::json
WHERE kind = 'poc_offer' AND json_typeof(state -> 'conditions') = 'object';

INSERT INTO duties
SELECT id, 'conditions', (state #>> '{stage,accepted,accepted_on}')::date, number FROM quotes
WHERE kind = 'poc_offer' AND status = 'accepted' AND (SELECT count(*) FROM json_object_keys(state -> 'progress')) < 3;
