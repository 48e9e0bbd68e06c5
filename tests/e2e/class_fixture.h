#pragma once

#include "tests/e2e/fixture.h"

namespace seinhuis::support {

// The class "Monday", on a server of its own.
class ClassFixture : public EndToEndTest {
 protected:
  struct Enrolled {
    std::string id;
    std::string code;
  };

  nlohmann::json Json(std::vector<std::string> arguments) const {
    arguments.emplace_back("--json");
    return nlohmann::json::parse(Output(arguments));
  }

  // A trainee has no token.
  [[nodiscard]] Environment AtHome() const {
    Environment environment = server_.environment();
    environment["SEINHUIS_TOKEN"] = "";
    environment["HOME"] = server_.scratch().PathOf("trainee");
    return environment;
  }

  Finished AsTrainee(std::vector<std::string> arguments, std::string_view input = "") const {
    arguments.insert(arguments.begin(), ClientProgram());
    return RunProgram(arguments, AtHome(), input);
  }

  Enrolled Enrol(const std::string& name) const {
    const Finished enrolled = AsTrainee({"enrol", room_.at("code"), "--name", name, "--json"});
    EXPECT_EQ(enrolled.status, 0) << enrolled.err;
    const nlohmann::json json = nlohmann::json::parse(enrolled.out);
    return {json.at("trainee"), json.at("code")};
  }

  // Returns the ids of the copies.
  std::vector<std::string> Assign(std::vector<std::string> arguments) const {
    arguments.insert(arguments.begin(), {"class", "assign", room_.at("class")});
    return Json(arguments).at("exercises");
  }

  // An exercise file at Best, with one train and a robot for a keeper.
  [[nodiscard]] std::string OneTrain() const {
    files_.Write("one.csv", "train,from,enters,track,to\n1,Btl,09:00:01,II,Ehv\n");
    return files_.Write("one.yaml",
                        "title: One train\nstations: [best]\nseats: [T]\nrobots: [Ovw]\n"
                        "start: '09:00'\ntimetable: one.csv\n");
  }

  // What `class show` says of one trainee.
  [[nodiscard]] nlohmann::json TileOf(const Enrolled& trainee) const {
    for (const nlohmann::json& tile : Json({"class", "show", "Monday"})) {
      if (tile.at("trainee") == trainee.id) return tile;
    }
    return nlohmann::json::object();
  }

  const Scratch files_;
  const nlohmann::json room_ = Json({"class", "create", "Monday"});
};

inline auto Fails(int status, const std::string& reason) {
  return AllOf(::testing::Field("status", &Finished::status, status),
               ::testing::Field("out", &Finished::out, ""),
               ::testing::Field("err", &Finished::err, HasSubstr(reason)));
}

}  // namespace seinhuis::support
