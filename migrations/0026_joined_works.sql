-- An offer's new main or new substation is paid towards only by the jobs that are fed through it.
ALTER TABLE funded_works ADD COLUMN only_if_joined boolean NOT NULL DEFAULT false;
