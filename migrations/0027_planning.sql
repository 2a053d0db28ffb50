-- Where ops have said that every LV network is in a model. A polygon is in metres on the National Grid.
CREATE TABLE modelled_areas (
    name text COLLATE "C" PRIMARY KEY,
    boundary polygon NOT NULL,
    area json NOT NULL
);
CREATE INDEX ON modelled_areas USING gist (boundary);

-- What was outside its limits when each model was last studied whole. `basis` sums up the model, the
-- statement and the accepted offers that it was studied with, so a row that is out of date can be told.
CREATE TABLE model_breaches (
    asset text COLLATE "C" PRIMARY KEY,
    basis text NOT NULL,
    feeders json
);
