-- An erasure may now blank the name of an applicant who acted on a quote, as well as an event's detail.
CREATE OR REPLACE TRIGGER fixed BEFORE UPDATE ON events FOR EACH ROW
    WHEN (NOT erasing() OR to_jsonb(OLD) - '{detail,actor}'::text[] <> to_jsonb(NEW) - '{detail,actor}'::text[])
    EXECUTE FUNCTION refuse_change();

-- Earlier releases could store a letter just after the person that it names had been erased. A letter
-- that is removed here is made again, without that person, when it is next asked for.
SELECT set_config('gridquote.erasing', 'on', true);
DELETE FROM documents WHERE name NOT LIKE 'invoice-%'
    AND quote_id IN (SELECT id FROM quotes WHERE email = '(erased)' OR agent_email = '(erased)');
SELECT set_config('gridquote.erasing', 'off', true);
