-- Who holds a key, who has a job, and what ops say to each other about it.

ALTER TABLE keys ADD COLUMN name text;

ALTER TABLE quotes ADD COLUMN assigned_to text;
CREATE INDEX ON quotes (lower(assigned_to), created_at, number) WHERE assigned_to IS NOT NULL;

CREATE TABLE notes (
    quote_id uuid REFERENCES quotes,
    id bigint GENERATED ALWAYS AS IDENTITY,
    at timestamptz NOT NULL,
    actor json NOT NULL,
    text text NOT NULL,
    PRIMARY KEY (quote_id, id)
);
