#include "tests/loading/station/halt.h"

#include <stdexcept>

#include "proto/common/text/words.h"
#include "server/core/interlocking/lookup.h"
#include "server/loading/station/station_folder.h"

namespace seinhuis {
namespace {

constexpr std::string_view kHalt = R"(
title: Halt
include: frame.yaml
posts:
  T: {title: Box, role: dispatcher, km: 1.0, view: [0, 2]}
tracks:
  main: {from: 0, to: 2}
  loop: {from: 1.2, to: 2}
lines:
  West: {title: West, in: main, out: main, start: 0}
signals:
  A: {track: main, km: 1.0, facing: east}
)";

}  // namespace

Loaded<Station> LoadHalt(std::string_view frame, std::string_view extra) {
  Files files = {{"halt/station.yaml", std::string(kHalt)},
                 {"halt/frame.yaml", "post: T" + std::string(frame)},
                 {"apparatus/extra.yaml", std::string(extra)}};
  for (const auto& kind : std::filesystem::directory_iterator("stations/apparatus")) {
    files.emplace("apparatus/" + kind.path().filename().string(),
                  station::ReadFile(kind.path()).value());
  }
  return station::LoadStation(files, "halt");
}

void HaltTest::Load(std::string_view frame) {
  Loaded<Station> loaded = LoadHalt(frame);
  if (!loaded) throw std::invalid_argument(loaded.error().Describe());
  station_ = std::move(*loaded);
  state_ = station_.logic.rest;
}

ElementId HaltTest::Named(std::string_view subject) const {
  const std::vector<std::string> words = Split(subject);
  const Kind kind = language::ParseKind(words.at(0)).value();
  const auto post = BelongsToPost(kind) ? FindPost(station_.logic, "T") : std::nullopt;
  return FindElement(station_.logic, post, kind, words.at(1)).value();
}

std::string HaltTest::Do(Verb verb, std::string_view subject, StateIndex state) {
  const Logic& logic = station_.logic;
  const auto step = Take(logic, state_, FindAction(logic, verb, Named(subject), state).value());
  return step ? "ok" : Explain(logic, step.error()).en;
}

std::string HaltTest::Set(std::string_view control, std::string_view position) {
  return Do(Verb::kSet, control,
            FindState(station_.logic.elements[Named(control)], position).value());
}

bool HaltTest::Holds(std::string_view condition) const {
  return station::ParseCondition(station_, condition).value().Holds(state_);
}

}  // namespace seinhuis
