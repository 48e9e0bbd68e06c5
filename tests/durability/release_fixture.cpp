#include "tests/durability/release_fixture.h"

#include <fnmatch.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <nlohmann/json.hpp>
#include <set>
#include <stdexcept>

namespace seinhuis::durability {
namespace {

constexpr std::string_view kFixtureFolder = "tests/durability/fixtures/";
constexpr std::string_view kArchiveSuffix = ".tar.xz";

bool MatchesPattern(const std::string& text, const std::string& pattern) {
  return fnmatch(pattern.c_str(), text.c_str(), 0) == 0;
}

KeptExercise ReadKeptExercise(const support::Scratch& unpacked, const FixtureName& name,
                              const std::string& scene) {
  const std::string folder = name.database + "/" + scene + "/";
  const nlohmann::json kept = nlohmann::json::parse(unpacked.Read(folder + "exercise.json"));
  KeptExercise exercise = {.scene = scene,
                           .id = kept.at("exercise"),
                           .ended = kept.at("ended"),
                           .records = kept.at("records"),
                           .head = kept.at("head"),
                           .codes = kept.at("codes"),
                           .answers = {}};
  for (const auto& [file, arguments] : kept.at("questions").items()) {
    const std::string path = folder + file;
    exercise.answers.push_back({name.release + "/" + path,
                                arguments.get<std::vector<std::string>>(), unpacked.Read(path)});
  }
  return exercise;
}

}  // namespace

std::vector<FixtureName> ReleaseFixtures() {
  // The first is always tried, so that its loss fails the tests.
  std::set<std::string> releases = {"1.0.0"};
  std::error_code unreadable;
  for (const auto& entry : std::filesystem::directory_iterator(kFixtureFolder, unreadable)) {
    const std::string file = entry.path().filename();
    if (file.ends_with(kArchiveSuffix)) {
      releases.insert(file.substr(0, file.size() - kArchiveSuffix.size()));
    }
  }
  std::vector<FixtureName> names;
  for (const std::string& release : releases) {
    names.insert(names.end(), {{release, "stopped"}, {release, "killed"}});
  }
  return names;
}

std::vector<KeptAnswer> KeptExercise::Answers(const std::string& pattern) const {
  std::vector<KeptAnswer> matching;
  std::ranges::copy_if(answers, std::back_inserter(matching), [&](const KeptAnswer& answer) {
    return MatchesPattern(answer.path, "*/" + pattern);
  });
  if (matching.empty()) throw std::runtime_error(scene + " has no answer " + pattern);
  return matching;
}

std::vector<KeptExercise> ServeFixture(const FixtureName& name, support::TestServer& server) {
  const support::Scratch unpacked;
  const std::string archive =
      std::string(kFixtureFolder).append(name.release).append(kArchiveSuffix);
  const support::Finished tar =
      support::RunProgram({"tar", "--extract", "--xz", "--no-same-owner", "--file", archive,
                           "--directory", unpacked.folder(), "./" + name.database});
  if (tar.status != 0) throw std::runtime_error(tar.err);

  server.Stop();
  for (const char* suffix : {"", "-wal", "-shm"}) {
    std::filesystem::remove(server.database() + suffix);
  }
  std::vector<KeptExercise> exercises;
  for (const auto& entry : std::filesystem::directory_iterator(unpacked.PathOf(name.database))) {
    const std::string file = entry.path().filename();
    if (entry.is_directory()) {
      exercises.push_back(ReadKeptExercise(unpacked, name, file));
    } else {
      std::filesystem::copy(entry, server.scratch().PathOf(file));
    }
  }
  server.Start();
  std::ranges::sort(exercises, {}, &KeptExercise::scene);
  return exercises;
}

bool Correction::AppliesTo(const KeptAnswer& answer) const {
  return MatchesPattern(answer.path, answers) && answer.text.find(was) != std::string::npos;
}

std::vector<Correction> Corrections() {
  std::vector<Correction> corrections;
  std::ifstream file(std::string(kFixtureFolder) + "corrections.json");
  for (const nlohmann::json& one : nlohmann::json::parse(file)) {
    corrections.push_back({one.at("answers"), one.at("was"), one.at("now"), one.at("why")});
    if (corrections.back().was.empty() || corrections.back().why.empty()) {
      throw std::runtime_error("a correction needs its old words and a reason: " + one.dump());
    }
  }
  return corrections;
}

std::string Corrected(const KeptAnswer& answer, const std::vector<Correction>& corrections) {
  std::string text = answer.text;
  for (const Correction& correction : corrections) {
    if (!correction.AppliesTo(answer)) continue;
    for (std::size_t at = text.find(correction.was); at != std::string::npos;
         at = text.find(correction.was, at + correction.now.size())) {
      text.replace(at, correction.was.size(), correction.now);
    }
  }
  return text;
}

}  // namespace seinhuis::durability
