-- Format 3: classes, the names of their trainees, and their results.

CREATE TABLE classes (
  id    TEXT PRIMARY KEY,
  state TEXT NOT NULL  -- JSON: its settings, and who works where. It names nobody.
) STRICT;

-- The only place where a trainee's name is stored. Everything else has the pseudonym.
CREATE TABLE names (
  pseudonym   TEXT PRIMARY KEY,  -- 'trainee:' and half the SHA-256 of salt and enrolled_as.
  salt        TEXT NOT NULL,
  enrolled_as TEXT NOT NULL,
  name        TEXT NOT NULL      -- As it is now.
) STRICT;

-- One person's part in one exercise. It outlasts that exercise, if that is deleted.
CREATE TABLE attempts (
  class    TEXT NOT NULL,
  trainee  TEXT NOT NULL,
  exercise TEXT NOT NULL,
  result   TEXT NOT NULL,  -- JSON: an Attempt of the protocol.
  PRIMARY KEY (class, trainee, exercise)
) STRICT;

CREATE TABLE class_exercises (
  exercise    TEXT PRIMARY KEY,
  class       TEXT NOT NULL,
  examination INTEGER NOT NULL
) STRICT;
