-- The content of applicants' files. Their names and sizes are in the quote.

CREATE TABLE files (
    id uuid PRIMARY KEY,
    quote_id uuid NOT NULL REFERENCES quotes,
    content bytea NOT NULL
);
CREATE INDEX ON files (quote_id);
