#pragma once

// What is kept of classes. Unlike a journal, these rows change.

#include <string>
#include <string_view>
#include <vector>

namespace seinhuis::db {

struct ClassRow {
  std::string id;
  std::string state;  // JSON.
};

struct NameRow {
  std::string pseudonym;
  std::string salt;
  std::string enrolled_as;
  std::string name;

  bool operator==(const NameRow&) const = default;
};

struct AttemptRow {
  std::string trainee;
  std::string exercise;
  std::string result;  // JSON.
};

struct ClassExerciseRow {
  std::string exercise;
  std::string class_id;
  bool examination = false;
};

struct StoredClasses {
  std::vector<ClassRow> classes;  // Oldest first.
  std::vector<NameRow> names;
  std::vector<ClassExerciseRow> exercises;
};

// One change of one class: all of it reaches the disk, or none.
struct ClassWrite {
  struct Forgotten {
    std::string trainee;
    std::string pseudonym;
  };

  ClassRow row;
  // These three are added, or replace what was there.
  std::vector<NameRow> names;
  std::vector<AttemptRow> attempts;
  std::vector<ClassExerciseRow> exercises;
  std::vector<Forgotten> forgotten;  // Their bytes stay until `Journal::Erase`.
  bool deletes = false;              // The class itself goes too.
};

}  // namespace seinhuis::db
