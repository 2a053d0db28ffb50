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

-- `state` is the notification. The other columns are copied from it, to find it by.
CREATE TABLE notifications (
    id uuid PRIMARY KEY,
    organisation text COLLATE "C" NOT NULL,
    status text COLLATE "C" NOT NULL,
    email text COLLATE "C" NOT NULL,
    address_key text COLLATE "C",
    mpan text COLLATE "C",
    state json NOT NULL
);
CREATE INDEX ON notifications (organisation, id);
CREATE INDEX ON notifications (status, id);
CREATE INDEX ON notifications (email);
CREATE INDEX ON notifications (address_key, id);
CREATE INDEX ON notifications (mpan, id) WHERE mpan IS NOT NULL;
CREATE TRIGGER kept BEFORE DELETE OR TRUNCATE ON notifications EXECUTE FUNCTION refuse_change();
