-- The capacity ledger keeps totals for each asset, and a quote keeps the data of each state with
-- that state.

-- Adds two objects of decimals, key by key.
CREATE FUNCTION add_up(a jsonb, b jsonb) RETURNS jsonb LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
    RETURN a || (SELECT coalesce(jsonb_object_agg(key, trim_scale(value::numeric + coalesce((a ->> key)::numeric, 0))::text), '{}')
                 FROM jsonb_each_text(b) WHERE value <> '0');
END $$;

CREATE TABLE tallies (
    asset text COLLATE "C" PRIMARY KEY REFERENCES assets,
    claims bigint NOT NULL,
    held jsonb NOT NULL,
    offered jsonb NOT NULL,
    named jsonb
) WITH (fillfactor = 50);

WITH claim AS (
    SELECT asset, status IN ('accepted', 'energised') AS is_held, claim,
        least(id, (state ->> 'linked_to')::uuid) AS job
    FROM quotes, LATERAL (SELECT (state -> 'claim')::jsonb) c (claim), jsonb_array_elements_text(claim -> 'assets') asset
    WHERE roots IS NOT NULL),
-- Linked offers count once, as the larger.
job AS (
    SELECT asset, is_held, measure, max((claim ->> measure)::numeric) AS amount
    FROM claim, unnest('{import_kva,export_kva,fault_level_mva}'::text[]) measure
    GROUP BY asset, is_held, measure, job),
total AS (SELECT asset, is_held, measure, trim_scale(sum(amount))::text AS amount FROM job GROUP BY 1, 2, 3)
INSERT INTO tallies
SELECT asset, claims, coalesce(held, '{}'), coalesce(offered, '{}'), named
FROM (SELECT asset, count(*) AS claims FROM claim GROUP BY asset) counted
JOIN (SELECT asset, jsonb_object_agg(measure, amount) FILTER (WHERE is_held) AS held,
          jsonb_object_agg(measure, amount) FILTER (WHERE NOT is_held) AS offered
      FROM total GROUP BY asset) summed USING (asset)
LEFT JOIN (SELECT asset, jsonb_agg(upgrade) AS named FROM claim, jsonb_array_elements(claim -> 'reinforces') upgrade
           WHERE upgrade ->> 'asset' = asset GROUP BY asset) upgrades USING (asset);

-- Orders applications that have the same date.
CREATE SEQUENCE turns;
SELECT setval('turns', max((state ->> 'arrival')::bigint)) FROM quotes;

CREATE FUNCTION pick(whole jsonb, keys text[]) RETURNS jsonb LANGUAGE sql IMMUTABLE AS $$
    SELECT coalesce(jsonb_object_agg(key, whole -> key), '{}') FROM unnest(keys) key WHERE whole ? key
$$;

CREATE FUNCTION texts(list json) RETURNS text[] LANGUAGE sql IMMUTABLE AS $$
    SELECT array_agg(entry) FROM json_array_elements_text(list) entry
$$;

CREATE FUNCTION staged(q jsonb) RETURNS json LANGUAGE plpgsql STABLE AS $$
DECLARE
    status constant text := q ->> 'status';
    reinforcement constant jsonb := (
        SELECT coalesce(jsonb_agg(pick(item, '{asset,funding,paid}') || jsonb_build_object('works', pick(item, '{description,cost,capacity_kva}'))), '[]')
        FROM jsonb_array_elements(q #> '{terms,works,reinforcement}') item);
    offer constant jsonb := CASE WHEN q ? 'terms' THEN
        jsonb_set(pick(q, '{terms,valid_until,instalments,curtailment}'), '{terms,works,reinforcement}', reinforcement) END;
    claim constant jsonb := CASE WHEN q ? 'claim' THEN pick(q -> 'claim', '{assets,reinforces}')
        || jsonb_build_object('load', pick(q -> 'claim', '{import_kva,export_kva,fault_level_mva}')) END;
    standing constant jsonb := jsonb_build_object('offer', offer, 'claim', claim);
BEGIN
    RETURN pick(q, '{id,number,reference,organisation,kind,created_at,statement,application,category,region,
        information_needed,design_needs,linked_to,reapplied_as,conditions,revision,status_since}') || jsonb_build_object(
        'expenses', jsonb_build_object('noticed_on', q -> 'noticed_on', 'invoiced', q -> 'fee_invoiced' -> 'net', 'unnoticed',
            q ->> 'kind' LIKE '%_offer' AND NOT EXISTS (SELECT FROM events WHERE quote_id = (q ->> 'id')::uuid AND type = 'expenses_notice')),
        'dates', pick(q, '{complete_at,application_date,arrival,due_on,due_no_earlier,late}'),
        'stage', CASE
            WHEN status = 'awaiting_information' THEN to_jsonb(status)
            WHEN status = 'awaiting_design' THEN jsonb_build_object(status, '{}'::jsonb)
            WHEN status = 'estimated' THEN jsonb_build_object(status, offer)
            WHEN status IN ('offered', 'conditionally_accepted', 'awaiting_payment') THEN
                jsonb_build_object('live', standing || pick(q, '{queue}') || jsonb_build_object('signing', CASE status
                    WHEN 'offered' THEN jsonb_build_object('unsigned', pick(q, '{pending_change}'))
                    WHEN 'conditionally_accepted' THEN jsonb_build_object('conditional', q -> 'signature')
                    ELSE jsonb_build_object(status, pick(q, '{signature,pay_by}')) END))
            WHEN status IN ('accepted', 'energised') THEN
                jsonb_build_object(status, standing || pick(q, '{signature,accepted_on,failed_inspection}'))
            ELSE jsonb_build_object('ended', jsonb_build_object('how', status, 'offer', offer) || pick(q, '{signature,accepted_on}'))
        END);
END $$;

-- Changing the types writes the table once, and leaves no dead rows.
DROP INDEX quotes_roots_idx;
ALTER TABLE quotes RENAME roots TO claims_on;
ALTER TABLE quotes
    ALTER claims_on TYPE text[] COLLATE "C" USING texts(state -> 'claim' -> 'assets'),
    ALTER state TYPE json USING staged(state::jsonb);
DROP FUNCTION staged, pick, texts;

CREATE INDEX ON quotes USING gin (claims_on) WITH (fastupdate = off)
    WHERE claims_on IS NOT NULL AND status NOT IN ('accepted', 'energised');
CREATE INDEX ON quotes USING gin (claims_on) WITH (fastupdate = off) WHERE claims_on IS NOT NULL AND status = 'accepted';
CREATE INDEX ON quotes USING gin (claims_on) WITH (fastupdate = off) WHERE claims_on IS NOT NULL AND status = 'energised';
