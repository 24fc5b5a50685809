-- Runs unchanged on SQLite and PostgreSQL. A released migration is never edited: add another.

CREATE TABLE maps (
  id             VARCHAR(64)      NOT NULL PRIMARY KEY,
  width          INTEGER          NOT NULL,
  height         INTEGER          NOT NULL,
  resolution     DOUBLE PRECISION NOT NULL,
  origin_x       DOUBLE PRECISION NOT NULL,
  origin_y       DOUBLE PRECISION NOT NULL,
  origin_theta   DOUBLE PRECISION NOT NULL,
  occupied_cells BIGINT           NOT NULL,
  unknown_cells  BIGINT           NOT NULL,
  warnings       TEXT             NOT NULL,
  stored_millis  BIGINT           NOT NULL,
  -- Last, so that SQLite reads the other columns without walking through it.
  content        BYTEA            NOT NULL
);
CREATE INDEX maps_by_age ON maps (stored_millis, id);

CREATE TABLE map_names (
  name   VARCHAR(128) NOT NULL PRIMARY KEY,
  map_id VARCHAR(64)  NOT NULL REFERENCES maps (id)
);
CREATE INDEX map_names_by_map ON map_names (map_id);

-- One row, which every write changes first. That orders the writers and tells replicas to look again.
CREATE TABLE store_revision (
  revision BIGINT NOT NULL
);
INSERT INTO store_revision (revision) VALUES (0);
