-- CPIH, and the guaranteed payments that are owed for quotes which were issued late.

CREATE TABLE cpih (
    month date PRIMARY KEY,
    index numeric NOT NULL CHECK (index > 0)
);

INSERT INTO duties
SELECT id, 'compensation', issued_late_on, number FROM quotes
WHERE issued_late_on IS NOT NULL AND (state #>> '{dates,late,payment}')::numeric > 0;
