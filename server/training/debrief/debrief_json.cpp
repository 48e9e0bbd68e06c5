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

Duration ReadMilliseconds(const json& in) { return Duration(in.get<std::int64_t>()); }

json WriteText(const Text& text) { return {{"en", text.en}, {"nl", text.nl}}; }
Text ReadText(const json& in) { return {in.at("en"), in.at("nl")}; }

Finding::Type FindingTypeNamed(const std::string& name) {
  for (std::size_t i = 0; i < Finding::kTypeCount; ++i) {
    if (const auto type = static_cast<Finding::Type>(i); NameOf(type) == name) return type;
  }
  throw std::invalid_argument("there is no kind of finding '" + name + "'");
}

json WriteFinding(const Finding& finding) {
  return {{"kind", NameOf(finding.type)},        {"record", finding.record.seq},
          {"time", finding.record.time.count()}, {"train", finding.train},
          {"what", WriteText(finding.what)},     {"rule", WriteText(finding.rule)}};
}

Finding ReadFinding(const json& in) {
  return {.type = FindingTypeNamed(in.at("kind")),
          .record = {in.at("record"), ReadMilliseconds(in.at("time"))},
          .train = in.at("train"),
          .what = ReadText(in.at("what")),
          .rule = ReadText(in.at("rule"))};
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
  return {{"post", one.post},
          {"title", WriteText(one.title)},
          {"name", one.name},
          {"robot", one.robot},
          {"actions", one.actions},
          {"answers", WriteSpells(one.answers)},
          {"road_shut", WriteSpells(one.road_shut)},
          {"delay", WriteSpells(one.delay)},
          {"counts", std::move(counts)},
          {"findings", ListOf(one.findings, WriteFinding)}};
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
               .findings = ItemsOf(in.at("findings"), ReadFinding)};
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

}  // namespace

json Save(const Debrief& debrief) {
  const Tally& trains = debrief.trains;
  return {
      {"format", kDebriefFormat},
      {"title", WriteText(debrief.title)},
      {"start", debrief.start.count()},
      {"end", debrief.end.count()},
      {"diverged_at", debrief.diverged_at},
      {"trains", {{"entered", trains.entered}, {"left", trains.left}, {"present", trains.present}}},
      {"incidents", trains.incidents},
      {"operators", ListOf(debrief.operators, WriteOperator)},
      {"graphs", ListOf(debrief.graphs, WriteGraph)}};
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
          .graphs = ItemsOf(saved.at("graphs"), ReadGraph)};
}

}  // namespace seinhuis::debrief
