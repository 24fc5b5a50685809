-- Runs unchanged on SQLite and PostgreSQL.

-- The current revision of each layout.
CREATE TABLE layouts (
  name           VARCHAR(128) NOT NULL PRIMARY KEY,
  revision       BIGINT       NOT NULL,
  created_millis BIGINT       NOT NULL
);
CREATE INDEX layouts_by_age ON layouts (created_millis, name);

CREATE TABLE layout_revisions (
  name          VARCHAR(128) NOT NULL REFERENCES layouts (name),
  revision      BIGINT       NOT NULL,
  content_hash  VARCHAR(64)  NOT NULL,
  stored_millis BIGINT       NOT NULL,
  warnings      TEXT         NOT NULL,
  -- The layout's JSON in gzip. Last, so that SQLite reads the other columns without walking through it.
  content       BYTEA        NOT NULL,
  PRIMARY KEY (name, revision)
);

-- The maps that each layout's current revision stands on, which cannot be deleted.
CREATE TABLE layout_maps (
  name   VARCHAR(128) NOT NULL REFERENCES layouts (name),
  map_id VARCHAR(64)  NOT NULL REFERENCES maps (id),
  PRIMARY KEY (name, map_id)
);
CREATE INDEX layout_maps_by_map ON layout_maps (map_id);
