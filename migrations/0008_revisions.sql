-- A signed offer stands until its customer accepts a later revision. Null means the latest.

ALTER TABLE quotes ADD standing_revision integer;
