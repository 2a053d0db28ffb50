-- Every version of each substation's network. They outlive the asset, as offers rest on them.

CREATE TABLE models (
    asset text COLLATE "C",
    version integer,
    loaded_at timestamptz NOT NULL,
    is_current boolean NOT NULL,
    findings json NOT NULL,
    model text NOT NULL,
    PRIMARY KEY (asset, version)
);
CREATE UNIQUE INDEX ON models (asset) WHERE is_current;
