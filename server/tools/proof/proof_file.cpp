#include "server/tools/proof/proof_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <tuple>

#include "proto/common/text/words.h"
#include "server/loading/station/load_station.h"
#include "server/loading/yaml/node.h"
#include "server/tools/proof/drill_writer.h"

namespace seinhuis::proof {
namespace {

Condition ConditionIn(const Station& station, const yaml::Node& node) {
  auto condition = station::ParseCondition(station, node.String());
  if (!condition) node.Fail(condition.error());
  return std::move(*condition);
}

std::string OnOneLine(std::string_view text) { return Join(Split(text), " "); }

std::string ReasonIn(const yaml::Node& entry) {
  std::string reason = OnOneLine(entry.Require("reason").Bilingual().en);
  if (reason.empty()) entry.Require("reason").Fail("give the reason in words");
  return reason;
}

// The entry as it was written, without its reason.
std::string Summary(const yaml::Node& entry) {
  std::vector<std::string> parts;
  for (const yaml::Node& part : entry.Entries()) {
    if (part.key == "reason" || part.IsNull()) continue;
    parts.push_back(part.key + ": " + OnOneLine(Join(part.Strings(), ", ")));
  }
  return Join(parts, "; ");
}

// The actions whose line in a drill begins with the words of `pattern`, with or without its post.
std::vector<ActionId> ActionsLike(const Station& station, const yaml::Node& pattern) {
  std::vector<std::string> wanted = Split(pattern.String());
  if (wanted.empty()) pattern.Fail("name an action, such as 'unseal'");
  for (std::string& word : wanted) word = SameWord(word, "press") ? "hold" : word;

  std::vector<ActionId> actions;
  std::vector<std::string> beginnings;
  for (const ActionId action : station.logic.actions.ids()) {
    std::vector<std::string> words = Split(StatementFor(station, action));
    if (words.front().ends_with(':') && !wanted.front().ends_with(':')) words.erase(words.begin());
    words.resize(std::min(words.size(), wanted.size()));
    if (std::ranges::equal(words, wanted, SameWord)) actions.push_back(action);
    beginnings.push_back(Join(words, " "));
  }
  if (actions.empty()) {
    pattern.Fail(fmt::format("no action of this station begins with '{}'{}", pattern.scalar,
                             DidYouMean(pattern.scalar, beginnings)));
  }
  return actions;
}

Assumption ReadAssumption(const Station& station, const yaml::Node& entry) {
  entry.AllowKeys({"never", "while", "reason"});
  Assumption assumption{.written = Summary(entry), .reason = ReasonIn(entry)};
  for (const yaml::Node* pattern : entry.Require("never").Items()) {
    const std::vector<ActionId> actions = ActionsLike(station, *pattern);
    assumption.actions.insert(assumption.actions.end(), actions.begin(), actions.end());
  }
  if (assumption.actions.empty()) entry.Require("never").Fail("name an action, such as 'unseal'");
  if (const yaml::Node* during = entry.Find("while")) {
    assumption.during = ConditionIn(station, *during);
  }
  return assumption;
}

// The names in `list`, spelt as in `known`.
std::vector<std::string> NamesIn(const yaml::Node& list, const std::set<std::string>& known) {
  const std::vector<std::string> candidates(known.begin(), known.end());
  std::vector<std::string> names;
  for (const yaml::Node* item : list.Items()) {
    const auto found = std::ranges::find_if(
        candidates, [&](const std::string& name) { return SameWord(name, item->String()); });
    if (found == candidates.end()) {
      item->Fail(fmt::format("this property says nothing about '{}'{}", item->scalar,
                             DidYouMean(item->scalar, candidates)));
    }
    names.push_back(*found);
  }
  return names;
}

Property PropertyIn(const yaml::Node& node) {
  const auto choose = [&](auto... property) { return node.Choice({WordingOf(property).name...}); };
  return kProperties[std::apply(choose, kProperties)];
}

Exception ReadException(const Station& station, const std::vector<Hazard>& hazards,
                        const yaml::Node& entry) {
  // Every property's keys first, so that a misspelt 'property' is named as such.
  entry.AllowKeys({"property", "signal", "line", "points", "against", "crossing", "before", "only",
                   "while", "reason"});
  const Property property = PropertyIn(entry.Require("property"));
  const std::string_view subject = WordingOf(property).subject_key;
  const std::string_view object = WordingOf(property).object_key;
  entry.AllowKeys(
      {"property", subject, object.empty() ? subject : object, "only", "while", "reason"});

  Exception exception{.property = property,
                      .written = Summary(entry),
                      .reason = ReasonIn(entry),
                      .line = entry.origin.line};
  std::set<std::string> subjects;
  std::set<std::string> objects;
  for (const Hazard& hazard : hazards) {
    if (hazard.property != exception.property) continue;
    subjects.insert(hazard.subject);
    if (!hazard.object.empty()) objects.insert(hazard.object);
  }
  if (exception.property == Property::kConflicts) {
    subjects.merge(objects);
    objects = subjects;
  }
  exception.subjects = NamesIn(entry.Require(subject), subjects);
  if (exception.subjects.empty()) entry.Require(subject).Fail("name at least one");
  exception.objects = NamesIn(entry.Get(object), objects);
  if (const yaml::Node* only = entry.Find("only")) {
    exception.only_steps = only->Choice({"not-held"}) == 0;
  }
  if (const yaml::Node* during = entry.Find("while")) {
    exception.during = ConditionIn(station, *during);
  }
  return exception;
}

Permission ReadPermission(const Station& station, const yaml::Node& entry) {
  entry.AllowKeys({"station", "neighbour"});
  std::vector<std::string> single;
  for (const LineId id : station.layout.lines.ids()) {
    const Line& line = station.layout.lines[id];
    if (line.in != line.out) continue;
    if (SameWord(line.id, entry.key)) {
      return {id, ConditionIn(station, entry.Require("station")),
              ConditionIn(station, entry.Require("neighbour"))};
    }
    single.push_back(line.id);
  }
  entry.Fail(fmt::format("there is no single or reversible line '{}'{}", entry.key,
                         DidYouMean(entry.key, single)));
}

ProofFile ReadTerms(const Station& station, const yaml::Node& file) {
  yaml::CheckFormat(file);
  file.AllowKeys({"format", "permissions", "assumptions", "exceptions"});
  ProofFile proof_file;
  for (const yaml::Node& entry : file.Get("permissions").Entries()) {
    proof_file.permissions.push_back(ReadPermission(station, entry));
  }
  for (const yaml::Node* entry : file.Get("assumptions").Items()) {
    proof_file.assumptions.push_back(ReadAssumption(station, *entry));
  }
  const std::vector<Hazard> hazards = HazardsOf(station, proof_file.permissions);
  for (const yaml::Node* entry : file.Get("exceptions").Items()) {
    proof_file.exceptions.push_back(ReadException(station, hazards, *entry));
  }
  return proof_file;
}

}  // namespace

bool Exception::Covers(const Hazard& hazard) const {
  const auto names = [&](const std::string& subject, const std::string& object) {
    return std::ranges::count(subjects, subject) > 0 &&
           (objects.empty() || std::ranges::count(objects, object) > 0);
  };
  if (hazard.property != property || (only_steps && !hazard.goal.IsStep())) return false;
  return names(hazard.subject, hazard.object) ||
         (property == Property::kConflicts && names(hazard.object, hazard.subject));
}

Loaded<ProofFile> LoadProofFile(const Station& station) {
  const auto file = station.files.find(station.name + "/proof.yaml");
  if (file == station.files.end()) return ProofFile{};
  return yaml::Catch([&] { return ReadTerms(station, yaml::Parse(file->second, file->first)); });
}

Assumed AssumedBy(const ProofFile& proof_file, const Logic& logic) {
  Assumed assumed(logic.actions.size(), Always());
  for (const Assumption& assumption : proof_file.assumptions) {
    for (const ActionId action : assumption.actions) {
      assumed[action] = All({assumed[action], Not(assumption.during)});
    }
  }
  return assumed;
}

}  // namespace seinhuis::proof
