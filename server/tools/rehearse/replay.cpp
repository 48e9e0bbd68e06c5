#include "server/tools/rehearse/replay.h"

#include <fmt/core.h>

#include <ostream>
#include <utility>

#include "proto/common/text/clock.h"
#include "proto/common/text/printable.h"
#include "proto/language/format.h"
#include "server/core/exercise/entry_text.h"
#include "server/tools/rehearse/rehearsal.h"
#include "server/tools/rehearse/run.h"

namespace seinhuis::rehearse {
namespace {

class Tracer {
 public:
  Tracer(const Scenario& scenario, std::ostream& out) : scenario_(scenario), out_(out) {}

  void Line(const std::string& text) const { out_ << Printable(text) << '\n'; }

  void Trains() const {
    for (const BookedTrain& train : scenario_.timetable.trains) {
      std::string way;
      for (const Visit& visit : train.visits) {
        if (!visit.from.empty()) way += " from " + visit.from;
        if (!visit.track.empty()) way += (visit.halts ? " halts on " : " over ") + visit.track;
        if (!visit.to.empty()) way += " to " + visit.to;
      }
      Line(fmt::format("train {} ({}) enters {}{}", train.number, NameOf(train.kind),
                       FormatMinute(train.enters), way));
    }
  }

  // Keeps the coach's words for the step that follows, or shows them if the post does otherwise.
  void Reach(const Run& run, const Slip* slip) {
    const Moment& moment = run.moment();
    words_ = run.crewed().Coach({kStation, moment.post}).instruction.en;
    if (slip == nullptr || slip->type == Slip::Type::kTwice || slip->type == Slip::Type::kUndone) {
      return;
    }
    const bool neglects = slip->type == Slip::Type::kLeftOut || slip->type == Slip::Type::kDelay;
    const std::string advised = language::Format(moment.advised);
    Row(run.exercise().now(), scenario_.post({kStation, moment.post}).name,
        neglects ? fmt::format("SLIP {}: {}", NameOf(slip->type), advised)
                 : fmt::format("(is told: {})", advised));
  }

  void Witness(const Entry& entry, bool slip) {
    if (entry.IsMinor() || std::holds_alternative<Entry::Settled>(entry.what)) return;
    const auto* event = std::get_if<TrainEvent>(&entry.what);
    if (const auto* occupancy =
            event != nullptr ? std::get_if<TrainEvent::Occupancy>(&event->what) : nullptr) {
      if (sections_.empty())
        sections_ = fmt::format("{} {:<4}   . sectie", FormatClock(entry.time), "");
      sections_ += (occupancy->occupied ? " +" : " -") +
                   scenario_.station(kStation).layout.sections[occupancy->section].id;
      return;
    }
    std::string what = ActionText(scenario_, entry);
    if (slip) what = "SLIP " + what;
    if (entry.incident() != nullptr) what = "INCIDENT " + what;
    if (entry.refused) what += " REFUSED: " + entry.refused->reason.en;
    if (entry.outcome == Entry::Outcome::kEvent) what = "  . " + what;
    Row(entry.time, entry.post() ? scenario_.post(*entry.post()).name : "", what);
  }

  void LastHints(const Run& run) {
    FlushSections();
    out_ << "\nlast hints, at " << FormatClock(run.exercise().now()) << '\n';
    for (const PostRef post : PostsOf(scenario_)) {
      Line(fmt::format("  {:<4} {}", scenario_.post(post).name, run.crewed().Coach(post).text.en));
    }
  }

  void Findings(const debrief::Debrief& debrief) const {
    for (const debrief::Operator& one : debrief.operators) {
      const auto list = [&](std::string_view sort, const std::vector<debrief::Finding>& findings) {
        for (const debrief::Finding& finding : findings) {
          Line(fmt::format("  {} {} {} ({}): {}", FormatClock(finding.record.time),
                           one.post.empty() ? "nobody" : one.post, sort, NameOf(finding.type),
                           finding.what.en));
        }
      };
      list("finding", one.findings);
      list("note", one.notes);
    }
  }

 private:
  void FlushSections() {
    if (!sections_.empty()) Line(std::exchange(sections_, ""));
  }

  void Row(ExerciseTime time, std::string_view post, const std::string& what) {
    FlushSections();
    const std::string words = std::exchange(words_, "");
    Line(fmt::format("{} {:<4} {}", FormatClock(time), post,
                     words.empty() ? what : fmt::format("{:<28} | {}", what, words)));
  }

  const Scenario& scenario_;
  std::ostream& out_;
  std::string words_;
  std::string sections_;  // Those occupied and vacated since the last row, which share one.
};

}  // namespace

tl::expected<Verdict, std::string> Replay(const Case& of, std::span<const Slip> slips,
                                          const Hooks& hooks, std::ostream& out) {
  const Station& station = of.scenario->station(kStation);
  Tracer tracer(*of.scenario, out);
  tracer.Line(station.name + " " + NameOfRun(of, slips));
  tracer.Trains();
  out << '\n';

  Run run(of, hooks, [&](const Entry& entry, bool slip) { tracer.Witness(entry, slip); });
  while (run.ToNextMoment()) {
    const bool slipping = !slips.empty() && slips.front().moment == run.moment();
    tracer.Reach(run, slipping ? &slips.front() : nullptr);
    if (!slipping) {
      run.Obey();
    } else if (const auto made = run.Make(slips.front())) {
      slips = slips.subspan(1);
    } else {
      return tl::unexpected(Describe(station, slips.first(1)) + ": " + made.error());
    }
  }
  tracer.LastHints(run);
  if (!slips.empty()) {
    return tl::unexpected(Describe(station, slips.first(1)) + ": the coach never gives this step");
  }

  const debrief::Debrief debrief = run.Assess();
  out << "debrief\n";
  tracer.Findings(debrief);
  Verdict verdict = Judge(run, debrief);
  out << (verdict.empty() ? "verdict: passed\n" : "verdict\n");
  for (const auto& [count, reason] : verdict) {
    tracer.Line(fmt::format("  {}: {}", NameOf(count), reason));
  }
  return verdict;
}

}  // namespace seinhuis::rehearse
