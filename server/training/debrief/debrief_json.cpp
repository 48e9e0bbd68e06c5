#include "server/training/debrief/debrief_json.h"

#include <nlohmann/json.hpp>
#include <stdexcept>

namespace seinhuis::debrief {
namespace {

using nlohmann::json;

constexpr int kDebriefFormat = 1;

template <typename Item, typename Convert>
json ListOf(const std::vector<Item>& items, Convert convert) {
  json list = json::array();
  for (const Item& item : items) list.push_back(convert(item));
  return list;
}

template <typename Convert>
auto ItemsOf(const json& list, Convert convert) {
  std::vector<std::invoke_result_t<Convert, const json&>> items;
  for (const json& item : list) items.push_back(convert(item));
  return items;
}

// The first debriefs lack some keys. Leaving those out when empty lets them be saved unchanged.
void PutUnlessEmpty(json& object, const char* key, json value) {
  // `empty` is false for every string and number, so the value is compared with its type's default.
  if (value != json(value.type())) object[key] = std::move(value);
}

Duration ReadMilliseconds(const json& in) { return Duration(in.get<std::int64_t>()); }

json WriteText(const Text& text) { return {{"en", text.en}, {"nl", text.nl}}; }
Text ReadText(const json& in) { return {in.at("en"), in.at("nl")}; }

Finding::Type FindingTypeNamed(const std::string& name) {
  for (std::size_t i = 0; i < Finding::kTypeCount; ++i) {
    if (const auto type = static_cast<Finding::Type>(i); NameOf(type) == name) return type;
  }
  throw std::invalid_argument("there is no kind of finding '" + name + "'");
}

Finding::Weight WeightNamed(const std::string& name) {
  using enum Finding::Weight;
  for (const Finding::Weight weight : {kDangerous, kFault, kUntidy}) {
    if (NameOf(weight) == name) return weight;
  }
  throw std::invalid_argument("there is no weight '" + name + "'");
}

json WriteFinding(const Finding& finding) {
  json out = {{"kind", NameOf(finding.type)},        {"record", finding.record.seq},
              {"time", finding.record.time.count()}, {"train", finding.train},
              {"what", WriteText(finding.what)},     {"rule", WriteText(finding.rule)}};
  if (finding.weight) out["weight"] = NameOf(*finding.weight);
  if (finding.loss) out["loss"] = {{"by", finding.loss->by}, {"time", finding.loss->time.count()}};
  return out;
}

Finding ReadFinding(const json& in) {
  Finding finding{.type = FindingTypeNamed(in.at("kind")),
                  .record = {in.at("record"), ReadMilliseconds(in.at("time"))},
                  .train = in.at("train"),
                  .what = ReadText(in.at("what")),
                  .rule = ReadText(in.at("rule"))};
  if (in.contains("weight")) finding.weight = WeightNamed(in.at("weight"));
  if (const auto loss = in.find("loss"); loss != in.end()) {
    finding.loss = Finding::Loss{loss->at("by"), ReadMilliseconds(loss->at("time"))};
  }
  return finding;
}

json WriteSpells(const Spells& spells) {
  return {{"count", spells.count},
          {"total", spells.total.count()},
          {"longest", spells.longest.count()}};
}

Spells ReadSpells(const json& in) {
  return {in.at("count"), ReadMilliseconds(in.at("total")), ReadMilliseconds(in.at("longest"))};
}

json WriteOperator(const Operator& one) {
  json counts = json::object();
  for (std::size_t i = 0; i < one.counts.size(); ++i) {
    if (one.counts.at(i) > 0) counts[NameOf(static_cast<Finding::Type>(i))] = one.counts.at(i);
  }
  json out = {{"post", one.post},
              {"title", WriteText(one.title)},
              {"name", one.name},
              {"robot", one.robot},
              {"actions", one.actions},
              {"answers", WriteSpells(one.answers)},
              {"road_shut", WriteSpells(one.road_shut)},
              {"delay", WriteSpells(one.delay)},
              {"counts", std::move(counts)},
              {"findings", ListOf(one.findings, WriteFinding)}};
  PutUnlessEmpty(out, "note_count", one.note_count);
  PutUnlessEmpty(out, "notes", ListOf(one.notes, WriteFinding));
  PutUnlessEmpty(out, "right", one.right);
  PutUnlessEmpty(out, "trains", one.trains);
  PutUnlessEmpty(out, "clean_trains", one.clean_trains);
  PutUnlessEmpty(out, "hints", one.hints);
  PutUnlessEmpty(out, "routes", ListOf(one.routes, WriteText));
  return out;
}

Operator ReadOperator(const json& in) {
  Operator one{.post = in.at("post"),
               .title = ReadText(in.at("title")),
               .name = in.at("name"),
               .robot = in.at("robot"),
               .actions = in.at("actions"),
               .answers = ReadSpells(in.at("answers")),
               .road_shut = ReadSpells(in.at("road_shut")),
               .delay = ReadSpells(in.at("delay")),
               .findings = ItemsOf(in.at("findings"), ReadFinding),
               .note_count = in.value("note_count", 0),
               .notes = ItemsOf(in.value("notes", json::array()), ReadFinding),
               .right = in.value("right", 0),
               .trains = in.value("trains", 0),
               .clean_trains = in.value("clean_trains", 0),
               .hints = in.value("hints", 0),
               .routes = ItemsOf(in.value("routes", json::array()), ReadText)};
  for (const auto& [kind, count] : in.at("counts").items()) {
    one.counts.at(static_cast<std::size_t>(FindingTypeNamed(kind))) = count;
  }
  return one;
}

// A day has thousands of points, so they are pairs without keys.
json WriteGraph(const Graph& graph) {
  const auto point = [](const Graph::Point& at) { return json::array({at.time.count(), at.km}); };
  const auto run = [&](const Graph::Run& one) -> json {
    return {{"train", one.train}, {"points", ListOf(one.points, point)}};
  };
  const auto box = [](const Graph::Box& one) -> json {
    return {{"post", one.post}, {"km", one.km}};
  };
  const auto closure = [](const Graph::Closure& one) -> json {
    return {{"km", one.km}, {"from", one.from.count()}, {"to", one.to.count()}};
  };
  return {{"title", WriteText(graph.title)},
          {"from", graph.from},
          {"to", graph.to},
          {"boxes", ListOf(graph.boxes, box)},
          {"runs", ListOf(graph.runs, run)},
          {"closures", ListOf(graph.closures, closure)}};
}

Graph ReadGraph(const json& in) {
  const auto point = [](const json& at) {
    return Graph::Point{ReadMilliseconds(at.at(0)), at.at(1)};
  };
  const auto run = [&](const json& one) {
    return Graph::Run{one.at("train"), ItemsOf(one.at("points"), point)};
  };
  const auto box = [](const json& one) { return Graph::Box{one.at("post"), one.at("km")}; };
  const auto closure = [](const json& one) {
    return Graph::Closure{one.at("km"), ReadMilliseconds(one.at("from")),
                          ReadMilliseconds(one.at("to"))};
  };
  return {.title = ReadText(in.at("title")),
          .from = in.at("from"),
          .to = in.at("to"),
          .boxes = ItemsOf(in.at("boxes"), box),
          .runs = ItemsOf(in.at("runs"), run),
          .closures = ItemsOf(in.at("closures"), closure)};
}

json WriteFault(const FaultSpell& fault) {
  json out = {{"thing", WriteText(fault.thing)}, {"from", fault.from.count()}};
  if (fault.repaired) out["repaired"] = fault.repaired->count();
  return out;
}

FaultSpell ReadFault(const json& in) {
  FaultSpell fault{ReadText(in.at("thing")), ReadMilliseconds(in.at("from"))};
  if (in.contains("repaired")) fault.repaired = ReadMilliseconds(in.at("repaired"));
  return fault;
}

json WriteCoachSwitch(const CoachSwitch& one) {
  return {{"time", one.time.count()}, {"on", one.on}};
}

CoachSwitch ReadCoachSwitch(const json& in) {
  return {ReadMilliseconds(in.at("time")), in.at("on")};
}

}  // namespace

json Save(const Debrief& debrief) {
  const Tally& trains = debrief.trains;
  json out = {
      {"format", kDebriefFormat},
      {"title", WriteText(debrief.title)},
      {"start", debrief.start.count()},
      {"end", debrief.end.count()},
      {"diverged_at", debrief.diverged_at},
      {"trains", {{"entered", trains.entered}, {"left", trains.left}, {"present", trains.present}}},
      {"incidents", trains.incidents},
      {"operators", ListOf(debrief.operators, WriteOperator)},
      {"graphs", ListOf(debrief.graphs, WriteGraph)}};
  PutUnlessEmpty(out, "first_day", debrief.first_day);
  PutUnlessEmpty(out, "last_day", debrief.last_day);
  if (debrief.fault_count) out["fault_count"] = *debrief.fault_count;
  PutUnlessEmpty(out, "faults", ListOf(debrief.faults, WriteFault));
  PutUnlessEmpty(out, "coach", ListOf(debrief.coach, WriteCoachSwitch));
  return out;
}

Debrief Restore(const json& saved) {
  if (saved.at("format") != kDebriefFormat) throw std::invalid_argument("it is in a newer format");
  const json& trains = saved.at("trains");
  return {.title = ReadText(saved.at("title")),
          .start = ReadMilliseconds(saved.at("start")),
          .end = ReadMilliseconds(saved.at("end")),
          .diverged_at = saved.at("diverged_at"),
          .trains = {trains.at("entered"), trains.at("left"), trains.at("present"),
                     saved.at("incidents")},
          .operators = ItemsOf(saved.at("operators"), ReadOperator),
          .graphs = ItemsOf(saved.at("graphs"), ReadGraph),
          .first_day = saved.value("first_day", ""),
          .last_day = saved.value("last_day", ""),
          .fault_count = saved.contains("fault_count")
                             ? std::optional(saved.at("fault_count").get<int>())
                             : std::nullopt,
          .faults = ItemsOf(saved.value("faults", json::array()), ReadFault),
          .coach = ItemsOf(saved.value("coach", json::array()), ReadCoachSwitch)};
}

}  // namespace seinhuis::debrief
