#include "server/service/exports/results_text.h"

#include <fmt/core.h>

#include <algorithm>
#include <vector>

#include "proto/common/text/clock.h"
#include "proto/common/text/printable.h"

namespace seinhuis::exports {
namespace {

constexpr int kMostFindingsShown = 5;

using Lines = std::vector<std::string>;
template <typename T>
using Repeated = google::protobuf::RepeatedPtrField<T>;

// The lines in a column, with the label before the first. Nothing if there are none.
std::string Labelled(int indent, std::string label, const Lines& lines) {
  constexpr int kColumn = 20;
  std::string text;
  label += ':';
  for (const std::string& line : lines) {
    text += fmt::format("{:{}}{:<{}} {}\n", "", indent, label, kColumn - indent, line);
    label.clear();
  }
  return text;
}

template <typename T, typename Describe>
Lines LinesOf(const Repeated<T>& items, const Describe& describe) {
  Lines lines;
  for (const T& item : items) lines.push_back(describe(item));
  return lines;
}

std::string Attempts(std::uint32_t count, const Wording& say) {
  return Wording::Count(count, say("attempt", "poging"), say("attempts", "pogingen"));
}

std::string VerdictLine(const v1::Attempt& attempt, const Wording& say) {
  const v1::Mark& mark = attempt.mark();
  std::string line =
      fmt::format("{}, {}", say.Verdict(attempt.passed()),
                  Wording::Count(mark.points(), say("point", "punt"), say("points", "punten")));
  if (attempt.overruled()) {
    line += say(" (the instructor overruled the mark, which was: ",
                " (de instructeur heeft de uitslag herzien; die was: ") +
            say.Verdict(mark.passed()) + ")";
  }
  return line;
}

std::string MeasuresLine(const v1::Mark& mark, const Wording& say) {
  const auto seconds =
      std::chrono::round<std::chrono::seconds>(std::chrono::milliseconds(mark.lost_ms())).count();
  return fmt::format(fmt::runtime(say("steps right {} of {}, trains {}, periods with hints {}, "
                                      "time lost {} min {:02} s",
                                      "stappen goed {} van {}, treinen {}, perioden met hints {}, "
                                      "oponthoud {} min {:02} s")),
                     mark.steps_right(), mark.steps(), mark.trains(), mark.hints(), seconds / 60,
                     seconds % 60);
}

Lines FindingLines(const v1::Attempt& attempt, const Wording& say) {
  const v1::Mark& mark = attempt.mark();
  const std::int64_t count = std::int64_t{mark.dangerous()} + mark.faults() + mark.untidy();
  if (count == 0) return {say("none", "geen")};
  Lines lines = {fmt::format(
      fmt::runtime(say("dangerous {}, faults {}, untidy {}", "gevaarlijk {}, fout {}, slordig {}")),
      mark.dangerous(), mark.faults(), mark.untidy())};
  const int shown = std::min(attempt.mistakes_size(), kMostFindingsShown);
  for (int i = 0; i < shown; ++i) {
    const v1::Mistake& mistake = attempt.mistakes(i);
    lines.push_back(fmt::format("{}  {}: {}",
                                FormatClock(std::chrono::milliseconds(mistake.time_ms())),
                                say(mistake.label()), say(mistake.what())));
  }
  if (shown > 0 && count > shown) {
    lines.push_back(fmt::format(fmt::runtime(say("and {} more", "en nog {}")), count - shown));
  }
  return lines;
}

std::string AttemptText(const v1::Attempt& attempt, int number, const Wording& say) {
  const v1::Mark& mark = attempt.mark();
  std::string text = fmt::format("\n  {}. {}  {}\n", number, Printable(attempt.day()),
                                 say.Lesson(attempt.title(), attempt.examination()));
  const auto add = [&](std::string_view english, std::string_view dutch, const Lines& lines) {
    text += Labelled(5, say(english, dutch), lines);
  };
  add("Result", "Uitslag", {VerdictLine(attempt, say)});
  add("Why", "Waarom", LinesOf(mark.reasons(), say));
  add("Points off", "Aftrek", LinesOf(mark.deductions(), say));
  add("Instructor", "Instructeur",
      LinesOf(attempt.reviews(), [&](const v1::Review& review) { return say.Review(review); }));
  add("Post", "Post",
      LinesOf(attempt.posts(), [&](const v1::WorkedPost& post) { return say(post.title()); }));
  if (attempt.has_from_time_ms()) {
    add("Again from", "Opnieuw vanaf",
        {FormatClock(std::chrono::milliseconds(attempt.from_time_ms()))});
  }
  add("Work", "Werk", {MeasuresLine(mark, say)});
  add("Findings", "Bevindingen", FindingLines(attempt, say));
  add("Exercise", "Oefening", {Printable(attempt.exercise())});
  return text;
}

Lines CommonMistakeLines(const Repeated<v1::CommonMistake>& mistakes, bool by_whom,
                         const Wording& say) {
  Lines lines;
  for (const v1::CommonMistake& common : mistakes) {
    const v1::Mistake& latest = common.latest();
    std::string& line = lines.emplace_back(
        fmt::format("{}: {} in {}", say(latest.label()),
                    Wording::Count(common.times(), say("time", "keer"), say("times", "keer")),
                    Attempts(common.attempts(), say)));
    if (by_whom) {
      line += say(", by ", ", door ") + Wording::Count(common.trainees(), say("trainee", "cursist"),
                                                       say("trainees", "cursisten"));
    }
    if (const std::string rule = say(latest.rule()); !rule.empty()) {
      lines.push_back(say("  rule: ", "  regel: ") + rule);
    }
    lines.push_back(say("  last time: ", "  laatste keer: ") + say(latest.what()));
  }
  return lines;
}

std::string TraineeText(const v1::TraineeResults& trainee, const Wording& say) {
  std::string text = "\n" + Printable(trainee.name());
  if (trainee.removed()) text += say(" (no longer in the class)", " (niet meer in de klas)");
  if (trainee.attempts().empty()) {
    return text + "\n  " + say("No attempts yet.", "Nog geen pogingen.") + "\n";
  }
  text += fmt::format("\n  {}, {} {}\n", Attempts(trainee.attempts_size(), say),
                      std::ranges::count_if(trainee.attempts(), &v1::Attempt::passed),
                      say.Verdict(true));
  int number = 0;
  for (const v1::Attempt& attempt : trainee.attempts()) text += AttemptText(attempt, ++number, say);

  const auto describe = [&](const v1::Experience& met) {
    return fmt::format("{} ({})", say(met.title()), Attempts(met.attempts(), say));
  };
  const std::string summary =
      Labelled(2, say("Posts worked", "Posten"), LinesOf(trainee.posts(), describe)) +
      Labelled(2, say("Routes", "Rijwegen"), LinesOf(trainee.routes(), describe)) +
      Labelled(2, say("Failures", "Storingen"), LinesOf(trainee.failures(), describe)) +
      Labelled(2, say("Keeps going wrong", "Gaat steeds mis"),
               CommonMistakeLines(trainee.recurring(), false, say));
  return summary.empty() ? text : text + "\n" + summary;
}

}  // namespace

std::string ResultsAsText(const v1::Results& results, const Wording& say) {
  std::string text = fmt::format("{}: {}\n{}\n", say("Results", "Resultaten"),
                                 Printable(results.class_name()), say.MarksAreOurOwn());
  if (results.trainees().empty()) {
    text += "\n" + say("Nobody has enrolled yet.", "Nog niemand heeft zich ingeschreven.") + "\n";
  }
  for (const v1::TraineeResults& trainee : results.trainees()) text += TraineeText(trainee, say);
  if (!results.commonest().empty()) {
    text +=
        "\n" + say("The class's commonest mistakes", "De meest gemaakte fouten van de klas") + "\n";
  }
  for (const std::string& line : CommonMistakeLines(results.commonest(), true, say)) {
    text += "  " + line + "\n";
  }
  return text;
}

}  // namespace seinhuis::exports
