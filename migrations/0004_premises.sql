-- What is known of each premises. An `address_key` is the postcode and the address, as words in capitals.

CREATE TABLE premises (
    mpan text COLLATE "C" PRIMARY KEY,
    address_key text COLLATE "C",
    address text,
    postcode text,
    import_kva numeric CHECK (import_kva >= 0),
    export_kva numeric CHECK (export_kva >= 0),
    asset text COLLATE "C" REFERENCES assets
);
CREATE INDEX ON premises (address_key, mpan);
CREATE INDEX ON premises (asset) WHERE asset IS NOT NULL;

-- Set only on the quotes that could bear on another.
ALTER TABLE quotes ADD address_key text COLLATE "C", ADD mpan text COLLATE "C";
UPDATE quotes SET address_key = left(btrim(regexp_replace(
        upper(concat(postcode, ' ', state #>> '{application,premises,address}') COLLATE "C"),
        '[\x01-\x2f\x3a-\x40\x5b-\x60\x7b-\x7f]+', ' ', 'g')), 200)
WHERE (claims_on IS NOT NULL OR status IN ('accepted', 'energised')) AND email <> '(erased)';
CREATE INDEX ON quotes (address_key, number) WHERE address_key IS NOT NULL;
CREATE INDEX ON quotes (mpan, number) WHERE mpan IS NOT NULL;
