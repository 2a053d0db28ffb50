-- Postgres enforces what must always hold: gapless and unchanging invoices, offers that never
-- change, and a history that is only added to.

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION '% on % is not allowed', TG_OP, TG_TABLE_NAME;
END $$;

-- Set for one transaction, while a person's details are erased.
CREATE FUNCTION erasing() RETURNS boolean LANGUAGE sql STABLE AS $$
    SELECT coalesce(current_setting('gridquote.erasing', true), '') = 'on'
$$;

CREATE TABLE settings (
    one boolean PRIMARY KEY DEFAULT true CHECK (one),
    sandbox boolean NOT NULL,
    frozen_at timestamptz CHECK (sandbox OR frozen_at IS NULL),
    -- Rises whenever something that replicas cache has changed.
    generation bigint NOT NULL DEFAULT 0
);

-- Access

CREATE TABLE keys (
    id uuid PRIMARY KEY,
    hash bytea NOT NULL UNIQUE,
    role text NOT NULL,
    organisation text NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now(),
    revoked_at timestamptz
);

CREATE TABLE sign_ins (
    hash bytea PRIMARY KEY,
    key_id uuid NOT NULL REFERENCES keys,
    expires_at timestamptz NOT NULL
);

CREATE TABLE idempotency_keys (
    organisation text,
    key text,
    fingerprint bytea NOT NULL,
    answer text,
    created_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (organisation, key)
);
CREATE INDEX ON idempotency_keys (created_at);

-- Dated data

CREATE TABLE statements (
    position bigint GENERATED ALWAYS AS IDENTITY,
    family text CHECK (family IN ('distribution', 'transmission')),
    name text,
    version integer,
    figures json NOT NULL,
    PRIMARY KEY (family, name, version)
);

CREATE TABLE holidays (
    region text,
    day date,
    is_holiday boolean NOT NULL,
    PRIMARY KEY (region, day)
);

CREATE TABLE rpi (
    month date PRIMARY KEY,
    index numeric NOT NULL CHECK (index > 0)
);

CREATE TABLE curtailment_prices (
    position bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    period_start date NOT NULL,
    import_per_mvah numeric,
    export_per_mvah numeric,
    statement json NOT NULL
);

-- The network

CREATE TABLE assets (
    id text COLLATE "C" PRIMARY KEY,
    details jsonb NOT NULL,
    profiles jsonb,
    commitments jsonb NOT NULL,
    parent text COLLATE "C" GENERATED ALWAYS AS (details ->> 'parent') STORED
        REFERENCES assets DEFERRABLE INITIALLY DEFERRED,
    name text GENERATED ALWAYS AS (details ->> 'name') STORED,
    latitude float8 GENERATED ALWAYS AS ((details ->> 'latitude')::float8) STORED,
    longitude float8 GENERATED ALWAYS AS ((details ->> 'longitude')::float8) STORED
);
CREATE INDEX ON assets (parent);
CREATE INDEX ON assets (latitude, longitude) WHERE latitude IS NOT NULL;

CREATE TABLE funded_works (
    id text COLLATE "C" PRIMARY KEY,
    asset text COLLATE "C" NOT NULL REFERENCES assets,
    description text NOT NULL,
    funding text NOT NULL,
    cost numeric NOT NULL CHECK (cost >= 0),
    capacity_kva numeric NOT NULL CHECK (capacity_kva > 0),
    connected_on date NOT NULL,
    adopted_estimate_on date,
    contributors json NOT NULL
);
CREATE INDEX ON funded_works (asset);

CREATE TABLE profiles (
    id uuid PRIMARY KEY,
    organisation text NOT NULL,
    kind text NOT NULL,
    summary json NOT NULL,
    points bytea NOT NULL
);
CREATE INDEX ON profiles (organisation, id);

-- Quotes

CREATE SEQUENCE quote_numbers;

-- `state` is the quote. The other columns are copied from it, to find it by.
CREATE TABLE quotes (
    id uuid PRIMARY KEY,
    number bigint NOT NULL UNIQUE,
    organisation text COLLATE "C" NOT NULL,
    kind text COLLATE "C" NOT NULL,
    status text COLLATE "C" NOT NULL,
    created_at timestamptz NOT NULL,
    application_date timestamptz,
    postcode text COLLATE "C",
    email text COLLATE "C" NOT NULL,
    agent_email text COLLATE "C",
    design_due_on date,
    issued_late_on date,
    lapses_after date,
    curtailment_due_on date,
    roots text[] COLLATE "C",
    state json NOT NULL
) WITH (toast_tuple_target = 8160);
CREATE INDEX ON quotes (created_at, number);
CREATE INDEX ON quotes (organisation, created_at, number);
CREATE INDEX ON quotes (kind, created_at, number);
CREATE INDEX ON quotes (status, created_at, number);
CREATE INDEX ON quotes (kind, status, created_at, number);
CREATE INDEX ON quotes (postcode, created_at, number);
CREATE INDEX ON quotes (email, created_at, number);
CREATE INDEX ON quotes (application_date, number);
CREATE INDEX ON quotes (agent_email) WHERE agent_email IS NOT NULL;
CREATE INDEX ON quotes (design_due_on, number) WHERE design_due_on IS NOT NULL;
CREATE INDEX ON quotes (issued_late_on, number) WHERE issued_late_on IS NOT NULL;
CREATE INDEX ON quotes (lapses_after, number) WHERE lapses_after IS NOT NULL;
CREATE INDEX ON quotes (curtailment_due_on, number) WHERE curtailment_due_on IS NOT NULL;
CREATE INDEX ON quotes USING gin (roots) WITH (fastupdate = off) WHERE roots IS NOT NULL;

-- `json`, not `jsonb`, so that an offer reads back as it was written.
CREATE TABLE offers (
    quote_id uuid REFERENCES quotes,
    revision integer,
    offer json NOT NULL,
    PRIMARY KEY (quote_id, revision)
) WITH (toast_tuple_target = 8160);

CREATE TABLE studies (
    quote_id uuid PRIMARY KEY REFERENCES quotes,
    study json NOT NULL
);

CREATE TABLE events (
    id bigint GENERATED ALWAYS AS IDENTITY,
    quote_id uuid REFERENCES quotes,
    organisation text NOT NULL,
    type text NOT NULL,
    at timestamptz NOT NULL,
    actor json,
    status text NOT NULL,
    detail json NOT NULL,
    PRIMARY KEY (quote_id, id)
);

CREATE TABLE documents (
    quote_id uuid REFERENCES quotes,
    name text,
    pdf bytea NOT NULL,
    PRIMARY KEY (quote_id, name)
);

CREATE TABLE inspections (
    position bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    quote_id uuid NOT NULL REFERENCES quotes,
    builder text NOT NULL,
    voltage text NOT NULL,
    passed boolean NOT NULL
);
CREATE INDEX ON inspections (lower(builder));

CREATE TABLE instructions (
    id uuid PRIMARY KEY,
    quote_id uuid NOT NULL REFERENCES quotes,
    direction text NOT NULL,
    start timestamptz NOT NULL,
    "end" timestamptz NOT NULL CHECK ("end" > start),
    kva numeric NOT NULL CHECK (kva > 0),
    cause text NOT NULL,
    voided boolean NOT NULL DEFAULT false
);
CREATE INDEX ON instructions (quote_id, start);

-- Money

-- A sequence would leave a gap when a transaction fails.
CREATE TABLE invoice_counter (last bigint NOT NULL);
INSERT INTO invoice_counter VALUES (0);

CREATE TABLE invoices (
    id uuid PRIMARY KEY,
    number bigint NOT NULL UNIQUE CHECK (number > 0),
    quote_id uuid NOT NULL REFERENCES quotes,
    quote_reference text NOT NULL,
    organisation text NOT NULL,
    customer text NOT NULL,
    customer_address text NOT NULL,
    statement text NOT NULL,
    statement_version integer NOT NULL,
    kind text NOT NULL,
    description text NOT NULL,
    net numeric NOT NULL,
    vat numeric NOT NULL,
    gross numeric NOT NULL CHECK (gross = net + vat),
    vat_rates jsonb NOT NULL,
    issued_on date NOT NULL,
    due_on date NOT NULL,
    credits uuid REFERENCES invoices CHECK ((credits IS NOT NULL) = (kind = 'credit_note')),
    status text NOT NULL,
    paid numeric NOT NULL CHECK (paid >= 0),
    credited jsonb NOT NULL,
    refunded numeric NOT NULL CHECK (refunded BETWEEN 0 AND paid),
    outstanding numeric NOT NULL CHECK (outstanding >= 0),
    refund_due numeric NOT NULL CHECK (refund_due >= 0),
    next_due_on date
);
CREATE INDEX ON invoices (quote_id, number);
CREATE INDEX ON invoices (organisation, number);
CREATE INDEX ON invoices (status, number);
CREATE INDEX ON invoices (next_due_on, number) WHERE next_due_on IS NOT NULL;
CREATE INDEX ON invoices (issued_on, number) WHERE refund_due > 0;

CREATE TABLE payments (
    id uuid PRIMARY KEY,
    invoice_id uuid NOT NULL REFERENCES invoices,
    amount numeric NOT NULL CHECK (amount <> 0),
    reference text,
    recorded_at timestamptz NOT NULL,
    CONSTRAINT payment_reference UNIQUE (invoice_id, reference)
);

CREATE TABLE rebates (
    id uuid PRIMARY KEY,
    works text COLLATE "C" NOT NULL REFERENCES funded_works,
    owed_to text NOT NULL,
    owed_to_quote uuid,
    from_quote uuid NOT NULL REFERENCES quotes,
    amount numeric NOT NULL CHECK (amount > 0),
    owed_on date NOT NULL,
    paid_on date
);

-- The outbox

CREATE TABLE webhooks (
    id uuid PRIMARY KEY,
    url text NOT NULL,
    organisation text,
    types text[],
    secret text NOT NULL,
    removed boolean NOT NULL DEFAULT false
);

CREATE TABLE deliveries (
    id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    webhook_id uuid NOT NULL REFERENCES webhooks,
    quote_id uuid NOT NULL,
    event_id bigint NOT NULL,
    state text NOT NULL DEFAULT 'pending' CHECK (state IN ('pending', 'delivered', 'dead')),
    attempts integer NOT NULL DEFAULT 0,
    next_attempt_at timestamptz DEFAULT now() CHECK ((next_attempt_at IS NOT NULL) = (state = 'pending')),
    last_error text
);
CREATE INDEX ON deliveries (next_attempt_at) WHERE state = 'pending';
CREATE INDEX ON deliveries (webhook_id, id);

-- What may not change

DO $$
DECLARE name text;
BEGIN
    FOREACH name IN ARRAY ARRAY['statements', 'curtailment_prices', 'profiles', 'payments', 'inspections'] LOOP
        EXECUTE format('CREATE TRIGGER fixed BEFORE UPDATE OR DELETE OR TRUNCATE ON %I EXECUTE FUNCTION refuse_change()', name);
    END LOOP;
    FOREACH name IN ARRAY ARRAY['quotes', 'offers', 'events', 'invoices', 'instructions', 'rebates'] LOOP
        EXECUTE format('CREATE TRIGGER kept BEFORE DELETE OR TRUNCATE ON %I EXECUTE FUNCTION refuse_change()', name);
    END LOOP;
END $$;

CREATE TRIGGER fixed BEFORE UPDATE ON offers FOR EACH ROW
    WHEN (NOT erasing() OR OLD.offer::jsonb - 'inputs' <> NEW.offer::jsonb - 'inputs')
    EXECUTE FUNCTION refuse_change();

CREATE TRIGGER fixed BEFORE UPDATE ON events FOR EACH ROW
    WHEN (NOT erasing() OR to_jsonb(OLD) - 'detail' <> to_jsonb(NEW) - 'detail')
    EXECUTE FUNCTION refuse_change();

CREATE TRIGGER fixed BEFORE UPDATE OR DELETE ON documents FOR EACH ROW
    WHEN (NOT erasing())
    EXECUTE FUNCTION refuse_change();

CREATE TRIGGER fixed BEFORE UPDATE ON invoices FOR EACH ROW
    WHEN (to_jsonb(OLD) - '{status,paid,credited,refunded,outstanding,refund_due,next_due_on}'::text[]
       <> to_jsonb(NEW) - '{status,paid,credited,refunded,outstanding,refund_due,next_due_on}'::text[])
    EXECUTE FUNCTION refuse_change();
