-- Later customers share an upgrade whether it is committed or built, and all but the part of it that
-- was above the high-cost threshold.

ALTER TABLE funded_works ADD above_threshold numeric CHECK (above_threshold BETWEEN 0 AND cost);

UPDATE assets SET commitments = (
    SELECT jsonb_agg(commitment || jsonb_build_object('built',
        (commitment ->> 'in_spare')::boolean AND EXISTS (SELECT FROM funded_works WHERE asset = assets.id)
        OR EXISTS (
            SELECT FROM quotes WHERE claims_on IS NOT NULL AND status = 'energised' AND claims_on && ARRAY[assets.id]
              AND (state #> '{stage,energised,claim,reinforces}')::jsonb @> jsonb_build_array(commitment -> 'upgrade'))
    ) ORDER BY position)
    FROM jsonb_array_elements(commitments) WITH ORDINALITY AS listed (commitment, position))
WHERE commitments <> '[]';
