#include "server/training/debrief/wording.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <span>

#include "proto/common/text/clock.h"
#include "proto/common/text/printable.h"
#include "proto/common/text/words.h"

namespace seinhuis::debrief {
namespace {

constexpr std::size_t kMostRepeatsCited = 20;
constexpr std::size_t kMostNotesShown = 8;
constexpr std::chrono::seconds kPromptAnswer{30};

}  // namespace

Text FormatDuration(Duration duration) {
  const auto seconds = std::chrono::round<std::chrono::seconds>(duration).count();
  if (seconds >= 3600) {
    return {fmt::format("{} h {:02} min", seconds / 3600, seconds / 60 % 60),
            fmt::format("{} u {:02} min", seconds / 3600, seconds / 60 % 60)};
  }
  const std::string text = seconds < 60 ? fmt::format("{} s", seconds)
                                        : fmt::format("{} min {:02} s", seconds / 60, seconds % 60);
  return {text, text};
}

std::string OneLine(std::string_view text) {
  std::string line(text);
  std::ranges::replace_if(
      line, [](unsigned char c) { return c < ' ' || c == 0x7f; }, ' ');
  return Printable(line);
}

std::string Wording::operator()(const Text& text) const { return (*this)(text.en, text.nl); }

std::string Wording::operator()(std::string_view english, std::string_view dutch) const {
  return OneLine(dutch_ && !dutch.empty() ? dutch : english);
}

std::string Wording::Title(const Debrief& debrief) const {
  return (*this)("Debrief: ", "Nabespreking: ") + (*this)(debrief.title);
}

std::string Wording::Warning(const Debrief& debrief) const {
  if (debrief.diverged_at == 0) return "";
  return Format(
      "This debrief is incomplete. Record {} did not come out as journalled when the exercise "
      "was run again, because it was recorded by a version of Seinhuis whose trains or "
      "apparatus work differently. The debrief stops there; the audit shows all that happened.",
      "Deze nabespreking is onvolledig. Record {} liep bij het naspelen anders af dan in het "
      "journaal, omdat de oefening is vastgelegd door een versie van Seinhuis waarin treinen of "
      "toestellen anders werken. De nabespreking stopt daar; het logboek toont alles wat er "
      "gebeurde.",
      debrief.diverged_at);
}

std::string Wording::Heading(const Operator& one) const {
  if (one.post.empty())
    return (*this)("Not brought about by a post", "Niet door een post veroorzaakt");
  return fmt::format("{}, {} ({})",
                     one.name.empty() ? (*this)("Nobody", "Niemand") : OneLine(one.name),
                     (*this)(one.title), OneLine(one.post));
}

std::string Wording::Describe(const Spells& spells) const {
  const Wording& say = *this;
  if (spells.count == 1) return say("once, ", "eenmaal, ") + say(FormatDuration(spells.total));
  return Format("{} times, {} in all, {} on average, {} at most",
                "{} keer, samen {}, gemiddeld {}, hoogstens {}", spells.count,
                say(FormatDuration(spells.total)), say(FormatDuration(spells.total / spells.count)),
                say(FormatDuration(spells.longest)));
}

std::vector<Wording::Fact> Wording::Measures(const Operator& one) const {
  const Wording& say = *this;
  if (one.post.empty()) return {};
  std::vector<Fact> facts = {{say("Actions", "Handelingen"), std::to_string(one.actions)}};
  const auto add = [&](const Spells& spells, std::string_view english, std::string_view dutch) {
    if (spells.count > 0) facts.push_back({say(english, dutch), Describe(spells)});
  };
  add(one.answers, "Time to answer bells", "Reactietijd op wekkers");
  add(one.road_shut, "Road shut", "Weg afgesloten");
  add(one.delay, "Delay caused", "Veroorzaakt oponthoud");
  if (one.robot || one.name.empty()) return facts;

  facts.push_back({say("Hints", "Hints"), DescribeHints(one.hints)});
  std::string label = say("Done right", "Goed gedaan");
  for (std::string& praise : DoneRight(one)) {
    facts.push_back({label, std::move(praise)});
    label.clear();
  }
  return facts;
}

// The journal has one record for all that an operator asks in ten minutes.
std::string Wording::DescribeHints(int periods) const {
  if (periods == 0) return (*this)("none recorded", "geen vastgelegd");
  if (periods == 1) {
    return (*this)("used in one period of ten minutes", "gebruikt in één periode van tien minuten");
  }
  return Format("used in {} periods of ten minutes", "gebruikt in {} perioden van tien minuten",
                periods);
}

std::vector<std::string> Wording::DoneRight(const Operator& one) const {
  // Whoever took no right step at all has earned no praise for what did not happen.
  if (one.right == 0) return {};
  const auto has_none = [&](Finding::Type type) {
    return one.counts.at(static_cast<std::size_t>(type)) == 0;
  };
  std::vector<std::string> praise = {Format("actions as the procedures ask: {} of {}",
                                            "handelingen volgens voorschrift: {} van {}", one.right,
                                            one.actions)};
  if (one.clean_trains > 0) {
    praise.push_back(Format("trains passed without a finding: {} of {}",
                            "treinen zonder bevinding doorgelaten: {} van {}", one.clean_trains,
                            one.trains));
  }
  if (one.answers.count > 0 && one.answers.longest <= kPromptAnswer &&
      has_none(Finding::Type::kSlowAnswer)) {
    praise.push_back((*this)("no bell was kept waiting for more than half a minute",
                             "geen wekker bleef langer dan een halve minuut onbeantwoord"));
  }
  if (one.trains > 0 && one.delay.count == 0 && has_none(Finding::Type::kDelay) &&
      has_none(Finding::Type::kIncident)) {
    praise.push_back((*this)("no train was delayed by this post", "geen trein opgehouden"));
  }
  if (has_none(Finding::Type::kRefused)) {
    praise.push_back((*this)("no action was refused", "geen handeling geweigerd"));
  }
  return praise;
}

std::string Wording::Verdict(const Operator& one) const {
  const Wording& say = *this;
  const int count = one.FindingCount();
  if (count == 0) return say("No findings.", "Geen bevindingen.");
  std::vector<std::string> parts;
  for (std::size_t i = 0; i < one.counts.size(); ++i) {
    if (one.counts.at(i) == 0) continue;
    parts.push_back(fmt::format("{} {}", Label(static_cast<Finding::Type>(i)), one.counts.at(i)));
  }
  std::string verdict = fmt::format(
      "{} {}: {}.", count,
      count == 1 ? say("finding", "bevinding") : say("findings", "bevindingen"), Join(parts, ", "));
  if (count > std::ssize(one.findings)) {
    verdict +=
        Format(" The worst {} are listed.", " De ernstigste {} volgen.", one.findings.size());
  }
  return verdict;
}

std::string Wording::Label(Finding::Type type) const {
  constexpr std::array<std::array<std::string_view, 2>, Finding::kTypeCount> kLabels = {{
      {"incident", "incident"},
      {"hazard", "gevaar"},
      {"step skipped", "stap overgeslagen"},
      {"out of order", "verkeerde volgorde"},
      {"seal broken", "zegel verbroken"},
      {"refused", "geweigerd"},
      {"slow answer", "traag antwoord"},
      {"road kept shut", "weg te lang afgesloten"},
      {"delay", "oponthoud"},
      {"wrong route", "verkeerde rijweg"},
      {"taken back", "herroepen"},
      {"written order", "lastgeving"},
      {"uncalled for", "zonder aanleiding"},
  }};
  const auto& [english, dutch] = kLabels.at(static_cast<std::size_t>(type));
  return (*this)(english, dutch);
}

std::string Wording::Label(Finding::Weight weight) const {
  if (weight == Finding::Weight::kDangerous) return (*this)("Dangerous", "Gevaarlijk");
  return weight == Finding::Weight::kFault ? (*this)("Fault", "Fout")
                                           : (*this)("Untidy", "Slordig");
}

std::string Wording::Describe(const Repeats& repeats) const {
  const std::size_t cited = std::min(repeats.all.size(), kMostRepeatsCited);
  std::vector<std::string> records;
  for (const Finding* finding : std::span(repeats.all).first(cited)) {
    records.push_back(std::to_string(finding->record.seq));
    std::vector<std::string> details;
    if (!finding->train.empty()) {
      details.push_back(Format("train {}", "trein {}", OneLine(finding->train)));
    }
    if (finding->loss) {
      details.push_back(
          Format("{} lost", "{} verloren", (*this)(FormatDuration(finding->loss->time))));
    }
    if (!details.empty()) records.back() += " (" + Join(details, ", ") + ")";
  }
  std::string text = Format("{} times: records {}", "{} keer: records {}", repeats.all.size(),
                            Join(records, ", "));
  if (cited < repeats.all.size()) {
    text += Format(" and {} more", " en nog {}", repeats.all.size() - cited);
  }
  return text;
}

std::string Wording::NotesHeading() const {
  return (*this)("Notes: not the usual way, but sound. They are not held against anyone.",
                 "Opmerkingen: ongebruikelijk, maar in orde. Ze worden niemand aangerekend.");
}

std::vector<std::string> Wording::Notes(const Operator& one) const {
  std::vector<Repeats> folded = Fold(one.notes);
  // A note has no weight, so they go by time.
  std::ranges::sort(folded, {}, [](const Repeats& repeats) { return repeats.all.front(); });
  folded.resize(std::min(folded.size(), kMostNotesShown));
  std::vector<std::string> lines;
  std::ptrdiff_t unshown = one.note_count;
  for (const Repeats& repeats : folded) {
    const Finding& note = repeats.first();
    lines.push_back(fmt::format("{}  record {}  {}", FormatClock(note.record.time), note.record.seq,
                                (*this)(note.what)));
    if (repeats.all.size() > 1) {
      lines.back() += Format(" ({} times)", " ({} keer)", repeats.all.size());
    }
    unshown -= std::ssize(repeats.all);
  }
  if (unshown > 0) lines.push_back(Format("and {} more", "en nog {}", unshown));
  return lines;
}

}  // namespace seinhuis::debrief
