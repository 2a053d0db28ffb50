-- Postgres refuses to update a table that has no primary key once the table is published for logical
-- replication, which is how managed services upgrade. Each of these two tables has a single row.

ALTER TABLE probe ADD COLUMN one boolean PRIMARY KEY DEFAULT true CHECK (one);
ALTER TABLE invoice_counter ADD COLUMN one boolean PRIMARY KEY DEFAULT true CHECK (one);
