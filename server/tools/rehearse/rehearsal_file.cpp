#include "server/tools/rehearse/rehearsal_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "proto/common/text/words.h"
#include "proto/language/format.h"
#include "proto/language/parse.h"
#include "server/core/interlocking/lookup.h"
#include "server/loading/yaml/node.h"

namespace seinhuis::rehearse {
namespace {

constexpr int kMostOccasions = 1000;

// A JSON string is a YAML string too.
std::string InQuotes(const std::string& text) {
  return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

language::Action ReadAction(const yaml::Node& node) {
  auto action = language::ParseAction(node.String());
  if (!action) node.Fail(action.error());
  return std::move(*action);
}

language::Thing ReadPart(const yaml::Node& node) {
  const auto statement = language::Parse("fault " + node.String());
  if (!statement) node.Fail(statement.error());
  return std::get<language::Fault>(std::get<language::Intervention>(*statement)).thing;
}

Slip::Type ReadType(const yaml::Node& node) {
  const auto* name = std::ranges::find(Slip::kTypeNames, node.String());
  if (name == Slip::kTypeNames.end()) {
    const std::vector<std::string> names(Slip::kTypeNames.begin(), Slip::kTypeNames.end());
    node.Fail("a slip is one of " + Join(names, ", "));
  }
  return static_cast<Slip::Type>(name - Slip::kTypeNames.begin());
}

Slip ReadSlip(const Station& station, const yaml::Node& node) {
  node.AllowKeys({"post", "at", "occasion", "slip", "action", "part"});
  const yaml::Node& name = node.Require("post");
  const std::optional<PostId> post = FindPost(station.logic, name.String());
  if (!post) name.Fail(fmt::format("{} has no post {}", station.name, name.String()));

  Slip slip{{*post, ReadAction(node.Require("at"))}, ReadType(node.Require("slip"))};
  if (const yaml::Node* occasion = node.Find("occasion")) {
    slip.moment.occasion = static_cast<int>(occasion->Integer(1, kMostOccasions));
  }
  if (slip.HasAction()) slip.action = ReadAction(node.Require("action"));
  if (slip.type == Slip::Type::kFault) slip.part = ReadPart(node.Require("part"));
  return slip;
}

Case ReadCase(const Scenario& at_rest, const yaml::Node& node) {
  std::vector<std::string> names;
  for (Case& known : CasesOf(at_rest)) {
    if (known.name == node.String()) return std::move(known);
    names.push_back(std::move(known.name));
  }
  node.Fail("the station has no such case" + DidYouMean(node.String(), names));
}

}  // namespace

std::string WriteRehearsalFile(const std::string& station, const SavedRun& run) {
  std::string text = fmt::format("format: 1\nstation: {}\ncase: {}\nslips:{}\n", InQuotes(station),
                                 InQuotes(run.of.name), run.slips.empty() ? " []" : "");
  for (const Slip& slip : run.slips) {
    const auto& [post, advised, occasion] = slip.moment;
    text += fmt::format("  - {{post: {}, at: {}, occasion: {}, slip: {}",
                        InQuotes(run.of.scenario->post({kStation, post}).name),
                        InQuotes(language::Format(advised)), occasion, NameOf(slip.type));
    if (slip.HasAction()) text += ", action: " + InQuotes(language::Format(slip.action));
    if (slip.type == Slip::Type::kFault) text += ", part: " + InQuotes(language::Format(slip.part));
    text += "}\n";
  }
  return text;
}

Loaded<SavedRun> ReadRehearsalFile(const std::string& file, std::string_view bytes,
                                   const StationLoader& load_station) {
  return yaml::Catch([&] {
    const yaml::Node document = yaml::Parse(bytes, file);
    yaml::CheckFormat(document);
    document.AllowKeys({"format", "station", "case", "slips"});
    const yaml::Node& station = document.Require("station");
    const auto at_rest = load_station(station.String());
    if (!at_rest) station.Fail(at_rest.error().Describe());

    SavedRun run{ReadCase(**at_rest, document.Require("case"))};
    for (const yaml::Node* slip : document.Get("slips").Items()) {
      run.slips.push_back(ReadSlip((*at_rest)->station(kStation), *slip));
    }
    return run;
  });
}

}  // namespace seinhuis::rehearse
