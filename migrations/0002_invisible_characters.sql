-- Invisible characters are dropped from whatever comes in, so the keys that records are found by
-- must lose them too.

DO $$
DECLARE
    invisible constant text := '[\u00AD\u034F\u061C\u180E\u200B-\u200F\u202A-\u202E\u2060-\u206F\uFEFF]';
    old_id text;
    new_id text;
BEGIN
    UPDATE quotes SET email = btrim(regexp_replace(email, invisible, '', 'g')),
        agent_email = btrim(regexp_replace(agent_email, invisible, '', 'g'))
    WHERE email ~ invisible OR agent_email ~ invisible;

    FOR old_id IN SELECT id FROM assets WHERE id ~ invisible LOOP
        new_id := btrim(regexp_replace(old_id, invisible, '', 'g'));
        CONTINUE WHEN new_id = '' OR EXISTS (SELECT FROM assets WHERE id = new_id);
        WITH works AS (UPDATE funded_works SET asset = new_id WHERE asset = old_id)
        UPDATE assets SET id = new_id,
            commitments = replace(commitments::text, to_json(old_id)::text, to_json(new_id)::text)::jsonb
        WHERE id = old_id;
        UPDATE assets SET details = details || jsonb_build_object('parent', new_id) WHERE parent = old_id;
        UPDATE quotes SET roots = array_replace(roots, old_id, new_id),
            state = replace(state::text, to_json(old_id)::text, to_json(new_id)::text)::json
        WHERE strpos(state::text, to_json(old_id)::text) > 0;
    END LOOP;
END $$;

-- A table with checks pending cannot be altered by the migrations that follow.
SET CONSTRAINTS ALL IMMEDIATE;
