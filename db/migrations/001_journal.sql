-- Format 1. A migration never changes once released; a new format is a new file.
-- Times are in milliseconds: wall times since 1970 UTC, exercise times on the exercise's clock.

CREATE TABLE secrets (
  name  TEXT PRIMARY KEY,
  value BLOB NOT NULL
) STRICT;

CREATE TABLE exercises (
  number   INTEGER PRIMARY KEY,
  id       TEXT NOT NULL UNIQUE,
  name     TEXT NOT NULL,
  started  INTEGER NOT NULL,
  setup    TEXT NOT NULL,
  hash     BLOB NOT NULL,  -- Of the above and the files: the start of the chain.
  last_seq INTEGER         -- NULL until the exercise ends.
) STRICT;

-- Station, exercise and timetable files, each kept once however many exercises used it.
CREATE TABLE contents (
  hash  BLOB PRIMARY KEY,
  bytes BLOB NOT NULL
) STRICT;

CREATE TABLE files (
  exercise INTEGER NOT NULL REFERENCES exercises,
  path     TEXT NOT NULL,
  content  BLOB NOT NULL REFERENCES contents,
  PRIMARY KEY (exercise, path)
) STRICT, WITHOUT ROWID;

-- Rows lie in order of arrival, so that a commit for many exercises fills few pages.
CREATE TABLE records (
  exercise      INTEGER NOT NULL REFERENCES exercises,
  seq           INTEGER NOT NULL,
  wall_time     INTEGER NOT NULL,
  exercise_time INTEGER NOT NULL,
  operator      TEXT NOT NULL,
  post          TEXT NOT NULL,
  action        TEXT NOT NULL,
  outcome       TEXT NOT NULL,  -- 'accepted', 'refused' or 'event'.
  reason        TEXT NOT NULL,
  command_id    TEXT NOT NULL,
  payload       TEXT NOT NULL,
  hash          BLOB NOT NULL,
  PRIMARY KEY (exercise, seq)
) STRICT;

CREATE TABLE snapshots (
  exercise INTEGER NOT NULL REFERENCES exercises,
  seq      INTEGER NOT NULL,
  hash     BLOB NOT NULL,  -- Of the state and of record seq's hash.
  state    BLOB NOT NULL,
  PRIMARY KEY (exercise, seq)
) STRICT;

CREATE TABLE revocations (
  exercise INTEGER NOT NULL REFERENCES exercises,
  seat     TEXT NOT NULL,
  count    INTEGER NOT NULL,
  PRIMARY KEY (exercise, seat)
) STRICT, WITHOUT ROWID;
