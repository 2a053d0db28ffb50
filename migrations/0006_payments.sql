-- A payment has the day on which it came, and can be reversed once. A reversed payment's reference
-- may be used again, so the rules check those, under the quote's lock.

ALTER TABLE payments ADD received_on date, ADD reverses uuid UNIQUE REFERENCES payments,
    ADD part_of uuid REFERENCES payments, DROP CONSTRAINT payment_reference;
ALTER TABLE payments ALTER received_on TYPE date USING (recorded_at AT TIME ZONE 'Europe/London')::date,
    ALTER received_on SET NOT NULL;
CREATE INDEX ON payments (invoice_id, id);

ALTER TABLE invoices ADD stage integer CHECK (stage > 0), ADD replaces uuid REFERENCES invoices, ADD works jsonb;
