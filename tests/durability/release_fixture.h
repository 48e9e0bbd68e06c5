#pragma once

#include <cstdint>
#include <map>
#include <ostream>
#include <string>
#include <vector>

#include "tests/support/programs.h"

// The archives that make-fixture wrote: databases that a release left, and what it said of them.
namespace seinhuis::durability {

// One of the databases in fixtures/RELEASE.tar.xz.
struct FixtureName {
  std::string release;
  std::string database;

  friend std::ostream& operator<<(std::ostream& out, const FixtureName& name) {
    return out << name.release << '/' << name.database;
  }
};

[[nodiscard]] std::vector<FixtureName> ReleaseFixtures();

struct KeptAnswer {
  std::string path;                    // RELEASE/DATABASE/SCENE/FILE
  std::vector<std::string> arguments;  // Of the client.
  std::string text;
};

struct KeptExercise {
  std::string scene;
  std::string id;
  bool ended = false;
  std::uint64_t records = 0;
  std::string head;
  std::map<std::string, std::string> codes;  // By post.
  std::vector<KeptAnswer> answers;

  // Those in a file whose name matches the shell pattern.
  [[nodiscard]] std::vector<KeptAnswer> Answers(const std::string& pattern) const;
};

// Starts the server again, on a copy of the fixture's database.
[[nodiscard]] std::vector<KeptExercise> ServeFixture(const FixtureName& name,
                                                     support::TestServer& server);

// Words of a release's answers that have since been found wrong. See docs/development.md.
struct Correction {
  std::string answers;  // A shell pattern for their paths.
  std::string was;
  std::string now;
  std::string why;

  [[nodiscard]] bool AppliesTo(const KeptAnswer& answer) const;
};

// Those in fixtures/corrections.json.
[[nodiscard]] std::vector<Correction> Corrections();

// The answer's text as it should be today.
[[nodiscard]] std::string Corrected(const KeptAnswer& answer,
                                    const std::vector<Correction>& corrections);

}  // namespace seinhuis::durability
