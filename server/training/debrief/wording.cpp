#include "server/training/debrief/wording.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "proto/common/text/clock.h"
#include "proto/common/text/printable.h"
#include "proto/common/text/words.h"

namespace seinhuis::debrief {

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

std::vector<Wording::Fact> Wording::Summary(const Debrief& debrief) const {
  const Wording& say = *this;
  const Tally& trains = debrief.trains;
  return {
      {say("Exercise", "Oefening"), OneLine(debrief.exercise)},
      {say("Time", "Tijd"),
       fmt::format("{} - {} ({})", FormatClock(debrief.start), FormatClock(debrief.end),
                   say(FormatDuration(debrief.end - debrief.start)))},
      {say("Trains", "Treinen"),
       fmt::format(fmt::runtime(say("{} entered, {} left, {} present",
                                    "{} gekomen, {} vertrokken, {} aanwezig")),
                   trains.entered, trains.left, trains.present)},
      {say("Incidents", "Incidenten"), std::to_string(trains.incidents)},
      {say("Findings", "Bevindingen"), std::to_string(debrief.FindingCount())},
      {say("Last record", "Laatste record"), std::to_string(debrief.last_seq)},
      {say("Chain head", "Kop van de keten"), debrief.head},
  };
}

std::string Wording::Warning(const Debrief& debrief) const {
  if (debrief.diverged_at == 0) return "";
  return fmt::format(
      fmt::runtime((*this)(
          "This debrief is incomplete. Record {} did not come out as journalled when the exercise "
          "was run again, because it was recorded by a version of Seinhuis whose trains or "
          "apparatus work differently. The debrief stops there; the audit shows all that happened.",
          "Deze nabespreking is onvolledig. Record {} liep bij het naspelen anders af dan in het "
          "journaal, omdat de oefening is vastgelegd door een versie van Seinhuis waarin treinen "
          "of "
          "toestellen anders werken. De nabespreking stopt daar; het logboek toont alles wat er "
          "gebeurde.")),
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
  return fmt::format(fmt::runtime(say("{} times, {} in all, {} on average, {} at most",
                                      "{} keer, samen {}, gemiddeld {}, hoogstens {}")),
                     spells.count, say(FormatDuration(spells.total)),
                     say(FormatDuration(spells.total / spells.count)),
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
  return facts;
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
        fmt::format(fmt::runtime(say(" The worst {} are listed.", " De ernstigste {} volgen.")),
                    one.findings.size());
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

}  // namespace seinhuis::debrief
