#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <initializer_list>
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "tests/support/programs.h"

namespace seinhuis::support {

using ::testing::AllOf;
using ::testing::Contains;
using ::testing::Each;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Not;
using ::testing::StartsWith;

inline void PrintTo(const Finished& finished, std::ostream* out) {
  *out << "status " << finished.status << ", out: " << finished.out << ", err: " << finished.err;
}

// A server of its own, and the programs that its users run against it.
class EndToEndTest : public ::testing::Test {
 protected:
  // Each line must be answered with "ok".
  static void Work(PipedSeat& seat, std::initializer_list<std::string_view> lines) {
    for (const std::string_view line : lines) EXPECT_THAT(seat.Say(line), StartsWith("ok")) << line;
  }

  // The command must succeed; returns what it printed.
  std::string Output(const std::vector<std::string>& arguments) const {
    const Finished finished = server_.Client(arguments);
    EXPECT_EQ(finished.status, 0) << ::testing::PrintToString(arguments) << finished.err;
    return finished.out;
  }

  void Instruct(const StartedExercise& exercise, const std::string& statement) const {
    Output({"instruct", exercise.id, statement});
  }

  [[nodiscard]] std::vector<nlohmann::json> Records(const StartedExercise& exercise,
                                                    std::vector<std::string> filters = {}) const {
    filters.insert(filters.begin(), {"audit", exercise.id, "--format", "jsonl"});
    std::vector<nlohmann::json> records;
    for (const std::string& line : Finished{.out = Output(filters)}.Lines()) {
      records.push_back(nlohmann::json::parse(line));
    }
    return records;
  }

  // What people did at their posts: "best.T Anna refused: set stelknop 1 L90".
  [[nodiscard]] std::vector<std::string> Actions(const StartedExercise& exercise,
                                                 std::vector<std::string> filters = {}) const {
    std::vector<std::string> actions;
    for (const nlohmann::json& record : Records(exercise, std::move(filters))) {
      const auto field = [&](const char* name) { return record.at(name).get<std::string>(); };
      if (field("outcome") == "event" || field("post").empty()) continue;
      actions.push_back(field("post") + " " + field("operator") + " " + field("outcome") + ": " +
                        field("action"));
    }
    return actions;
  }

  TestServer server_;
};

}  // namespace seinhuis::support
