-- The desk's lists of what falls due after an offer is made. Each row is worked out from its quote.

CREATE TABLE duties (
    quote_id uuid REFERENCES quotes,
    list text COLLATE "C",
    due_on date NOT NULL,
    number bigint NOT NULL,
    PRIMARY KEY (quote_id, list)
);
CREATE INDEX ON duties (list, due_on, number);

WITH contract AS (
    SELECT id, number, status, state #> '{application,connection}' AS connection,
        (state #>> '{stage,accepted,accepted_on}')::date AS accepted_on,
        ((state ->> 'status_since')::timestamptz AT TIME ZONE 'Europe/London')::date AS since
    FROM quotes WHERE status IN ('accepted', 'energised'))
INSERT INTO duties
SELECT id, 'stalled', accepted_on + interval '1 year', number FROM contract WHERE status = 'accepted'
UNION ALL
SELECT id, 'reviews', since + interval '1 year', number FROM contract
WHERE status = 'energised' AND connection ->> 'kind' = 'ldno'
UNION ALL
SELECT id, 'disconnections', since + make_interval(months => (connection #>> '{temporary,months}')::int), number
FROM contract WHERE status = 'energised' AND connection #>> '{temporary,months}' IS NOT NULL;
