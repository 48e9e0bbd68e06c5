-- Format 2: the server's logbook, and deleting.

-- What was done to exercises from outside. It has a chain of its own, since theirs are final.
CREATE TABLE logbook (
  seq       INTEGER PRIMARY KEY,
  wall_time INTEGER NOT NULL,
  operator  TEXT NOT NULL,
  kind      TEXT NOT NULL,     -- 'rewind', 'backup', 'deletion' or 'loss'.
  exercise  TEXT NOT NULL,     -- Its id; empty if the entry is about them all.
  record    INTEGER NOT NULL,  -- The record that was rewound to, or the last of those deleted.
  head      BLOB NOT NULL,     -- That record's hash.
  detail    TEXT NOT NULL,
  hash      BLOB NOT NULL
) STRICT;

CREATE INDEX deletions ON logbook (exercise) WHERE kind = 'deletion';

-- Deleted exercises of which bytes may still be in the files.
CREATE TABLE erasures (
  exercise TEXT PRIMARY KEY
) STRICT;
