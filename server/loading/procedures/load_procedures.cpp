#include "server/loading/procedures/load_procedures.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>

#include "proto/common/text/words.h"
#include "server/loading/procedures/read_duties.h"
#include "server/loading/procedures/station_names.h"
#include "server/loading/yaml/template.h"

namespace seinhuis::procedures {
namespace {

constexpr std::string_view kSharedTemplates = "apparatus/procedures.yaml";
constexpr int kDeepestUse = 4;
constexpr std::size_t kMostUses = 64;  // In one procedure.
constexpr std::size_t kMostStretches = 64;

// A chore has only `steps`.
constexpr std::array<std::pair<std::string_view, Part>, 7> kPartKeys = {{
    {"offer", Part::kOffer},
    {"behind", Part::kBehind},
    {"ask", Part::kAsk},
    {"set", Part::kSet},
    {"restore", Part::kRestore},
    {"report", Part::kReport},
    {"steps", Part::kRestore},
}};

yaml::Node ReadDocument(const Station& station, std::string_view file) {
  const auto found = station.files.find(file);
  if (found == station.files.end()) return {};
  yaml::Node document = yaml::Parse(found->second, std::string(file));
  yaml::CheckFormat(document);
  document.AllowKeys({"format", "sheet", "templates", "procedures", "chores"});
  return document;
}

// The spoor that every train on this track of the line has to run through, if any.
std::optional<Berth> SpoorAtEndOf(const Layout& layout, const Line& line, TrackId track) {
  for (const Spoor& spoor : layout.sporen) {
    if (spoor.stretch.track != track || spoor.id == line.id) continue;
    const auto is_further_out = [&](const Points& points) {
      const Metres end = line.inward == Direction::kUp ? spoor.stretch.from : spoor.stretch.to;
      return (points.place.track == track || points.branch == track) &&
             Sign(line.inward) * (end - points.place.km) >= 0;
    };
    if (std::ranges::none_of(layout.points, is_further_out)) return Berth{spoor.id};
  }
  return std::nullopt;
}

std::optional<Berth> SpoorRunThrough(const Layout& layout, const Procedure& procedure) {
  if (!procedure.from.line || !procedure.to.line) return std::nullopt;
  const Line& from = layout.lines[*procedure.from.line];
  const Line& to = layout.lines[*procedure.to.line];
  const std::optional<Berth> first = SpoorAtEndOf(layout, from, from.in);
  return first ? first : SpoorAtEndOf(layout, to, to.out);
}

class ProceduresReader {
 public:
  explicit ProceduresReader(const Station& station)
      : station_(station),
        own_(ReadDocument(station, station.name + "/procedures.yaml")),
        shared_(own_.IsNull() ? yaml::Node() : ReadDocument(station, kSharedTemplates)),
        sheet_(own_.Find("sheet") != nullptr ? own_.TextOr("sheet") : Text{"sheet", "blad"}) {}

  Procedures Read() && {
    for (const yaml::Node& node : own_.Get("procedures").Entries()) AddProcedure(node);
    for (const yaml::Node& node : own_.Get("chores").Entries()) AddChore(node);
    return std::move(read_);
  }

 private:
  void AddProcedure(const yaml::Node& node) {
    node.AllowKeys({"route", "from", "to", "shunt", "uses", "through-to", "chosen", "automatic",
                    "by", "use", "offer", "behind", "ask", "set", "restore", "report"});
    Procedure procedure{.id = node.key,
                        .route = &ReadRoute(station_, node, node.StringOr("route", node.key)),
                        .from = ReadBerth(station_, node.Require("from")),
                        .to = ReadBerth(station_, node.Require("to")),
                        .shunt = node.BoolOr("shunt"),
                        .uses = ReadStretches(node.Require("uses"))};
    for (const yaml::Node* onward : node.Get("through-to").Items()) {
      procedure.through_to.push_back(ReadBerth(station_, *onward).id);
    }
    Collect(node, procedure);
    FindSignals(node, procedure);
    procedure.via = SpoorRunThrough(station_.layout, procedure);
    LinkDuties(station_, node, procedure);
    if (const yaml::Node* automatic = node.Find("automatic")) {
      MakeAutomatic(ReadCondition(station_, *automatic, std::nullopt), procedure);
    }
    read_.all.push_back(std::move(procedure));
  }

  void AddChore(const yaml::Node& entry) {
    const yaml::Node node = entry.Find("kind") != nullptr ? Instantiate(entry) : entry;
    node.AllowKeys({"when", "urgent", "for-arrival-by", "for-departure-by", "none-from", "none-to",
                    "empty", "uses", "by", "steps"});
    Chore chore{.when = ReadCondition(station_, node.Require("when"), std::nullopt),
                .urgent = node.BoolOr("urgent"),
                .procedure = {.id = "chore " + entry.key, .uses = ReadStretches(node.Get("uses"))}};
    for (const char* key : {"for-arrival-by", "for-departure-by", "none-from", "none-to"}) {
      if (const auto* line = node.Find(key)) (void)ReadLine(station_, *line);
    }
    if (const auto* spoor = node.Find("empty")) (void)ReadBerth(station_, *spoor);
    Collect(node, chore.procedure);
    const std::vector<Duty>& duties = chore.procedure.duties;
    if (duties.empty()) node.Fail("'steps' is missing");
    if (std::ranges::any_of(duties, [](const Duty& duty) { return duty.train || duty.clears; })) {
      node.Fail("a chore has no train, and clears no signal for one");
    }
    chore.procedure.lead = duties.front().post;
    LinkDuties(station_, node, chore.procedure);
    // What has to be undone for the sake of a train is found by the search.
    if (node.Find("for-arrival-by") != nullptr || node.Find("for-departure-by") != nullptr) return;
    read_.chores.push_back(std::move(chore));
  }

  static void MakeAutomatic(const Condition& automatic, Procedure& procedure) {
    procedure.automatic = automatic;
    procedure.chosen = Any({procedure.chosen, automatic});
    for (Duty& duty : procedure.duties) {
      if (ThreadOf(duty.part) != ThreadOf(Part::kSet)) continue;
      duty.done = Any({duty.done.value_or(Never()), automatic});
    }
  }

  void FindSignals(const yaml::Node& node, Procedure& procedure) const {
    const auto clearing = [&](Part part) {
      return std::ranges::find_if(
          procedure.duties, [&](const Duty& duty) { return duty.part == part && duty.clears; });
    };
    const auto route = clearing(Part::kSet);
    if (route == procedure.duties.end())
      node.Fail("no step of 'set' says which signal it 'clears'");
    procedure.signal = *route->clears;
    procedure.joint = *route->until;
    procedure.direction = station_.layout.signals[procedure.signal].facing;
    procedure.lead = std::ranges::find(procedure.duties, Part::kSet, &Duty::part)->post;
    if (const auto offer = clearing(Part::kOffer); offer != procedure.duties.end()) {
      procedure.entrance = {*offer->clears, *offer->until};
    }
  }

  void Collect(const yaml::Node& node, Procedure& procedure) {
    uses_ = 0;
    Collect(node, 0, procedure);
    if (procedure.duties.size() > kMostDuties) node.Fail("this has too many steps");
  }

  // Its own steps, and then those of the templates that it uses.
  void Collect(const yaml::Node& node, int depth, Procedure& procedure) {
    StepContext context{station_, sheet_};
    if (const auto* by = node.Find("by")) context.post = ReadPost(station_, *by, by->String());
    if (const auto* chosen = node.Find("chosen")) {
      procedure.chosen = ReadCondition(station_, *chosen, std::nullopt);
    }
    for (const auto& [key, part] : kPartKeys) {
      for (const yaml::Node* step : node.Get(key).Items()) {
        std::ranges::move(ReadDuties(context, part, *step), std::back_inserter(procedure.duties));
      }
    }
    for (const yaml::Node* use : node.Get("use").Items()) {
      if (depth == kDeepestUse || ++uses_ > kMostUses) use->Fail("templates are nested too deeply");
      const yaml::Node sections = Instantiate(*use);
      sections.AllowKeys(
          {"chosen", "by", "use", "offer", "behind", "ask", "set", "restore", "report", "steps"});
      Collect(sections, depth + 1, procedure);
    }
  }

  [[nodiscard]] yaml::Node Instantiate(const yaml::Node& use) const {
    if (const auto* each = use.Find("each")) each->Fail("unknown key 'each'");
    yaml::Node sections =
        yaml::Instantiate(FindTemplate(use.Require("kind")), yaml::InstancesOf(use).front());
    sections.origin = use.origin;
    return sections;
  }

  [[nodiscard]] const yaml::Node& FindTemplate(const yaml::Node& kind) const {
    std::vector<std::string> known;
    for (const yaml::Node* document : {&own_, &shared_}) {
      for (const yaml::Node& definition : document->Get("templates").Entries()) {
        if (definition.key == kind.String()) return definition;
        known.push_back(definition.key);
      }
    }
    kind.Fail(
        fmt::format("there is no template '{}'{}", kind.scalar, DidYouMean(kind.scalar, known)));
  }

  std::uint64_t ReadStretches(const yaml::Node& node) {
    std::uint64_t bits = 0;
    for (const std::string& name : node.Strings()) {
      const std::size_t bit = stretches_.try_emplace(Lower(name), stretches_.size()).first->second;
      if (bit >= kMostStretches) node.Fail("a station has 64 stretches at most");
      bits |= std::uint64_t{1} << bit;
    }
    return bits;
  }

  const Station& station_;
  const yaml::Node own_;
  const yaml::Node shared_;
  const Text sheet_;
  std::map<std::string, std::size_t> stretches_;
  std::size_t uses_ = 0;
  Procedures read_;
};

}  // namespace

Loaded<Procedures> LoadProcedures(const Station& station) {
  return yaml::Catch([&] { return ProceduresReader(station).Read(); });
}

}  // namespace seinhuis::procedures
