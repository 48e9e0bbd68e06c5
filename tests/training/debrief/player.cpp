#include "tests/training/debrief/player.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <stdexcept>

#include "proto/common/text/clock.h"
#include "proto/common/text/words.h"
#include "proto/language/format.h"
#include "server/loading/catalogue/catalogue.h"

namespace seinhuis::debrief {
namespace {

// So many steps on end, with so few different ones among them, go round in a circle.
constexpr std::size_t kStepsOfACircle = 24;
constexpr std::size_t kDifferentInACircle = 4;

void Require(bool holds, const std::string& otherwise = "it does not hold") {
  if (!holds) throw std::runtime_error(otherwise);
}

bool Matches(const std::string& text, const std::string& regex) {
  return ::testing::Value(text, ::testing::ContainsRegex(regex));
}

std::size_t CountOf(const std::vector<std::string>& lines, const std::string& regex) {
  const ::testing::Matcher<const std::string&> matcher = ::testing::ContainsRegex(regex);
  return std::ranges::count_if(lines, [&](const std::string& one) { return matcher.Matches(one); });
}

ExerciseTime Seconds(const std::string& number) { return std::chrono::seconds(std::stoi(number)); }

}  // namespace

void Player::Play(const std::string& statement) {
  const std::size_t space = statement.find(' ');
  const std::string verb = statement.substr(0, space);
  const std::string rest = space == std::string::npos ? "" : statement.substr(space + 1);
  if (!SetUp(verb, rest) && !Act(verb, rest) && !Check(verb, rest)) Accept(lesson().Do(statement));
}

void Player::Finish() {
  Require(wreck_ || lesson().exercise().tally().incidents == 0, "there was an incident");
  const Debrief debrief = lesson().Assess();
  Require(debrief.diverged_at == 0, "the journal came out differently");
  for (const Operator& one : debrief.operators) {
    Require(!one.robot || one.FindingCount() == 0, "the robot at " + one.post + " has a finding");
  }
}

bool Player::SetUp(const std::string& verb, const std::string& rest) {
  if (verb == "exercise") {
    exercise_ = rest;
  } else if (verb == "station") {
    yaml_ += "stations: [" + rest + "]\nstart: \"09:00\"\n";
  } else if (verb == "yaml") {
    yaml_ += rest + "\n";
  } else if (verb == "row") {
    rows_ += rest + "\n";
  } else if (verb == "folder") {
    folders_.push_back(rest);
  } else if (verb == "wreck") {
    wreck_ = true;
  } else if (verb == "omit") {
    omitted_ = rest;
  } else if (verb == "pace") {
    pace_ = Seconds(rest);
  } else {
    return false;
  }
  return true;
}

bool Player::Act(const std::string& verb, const std::string& rest) {
  if (verb == "seat") {
    lesson().Sit(rest);
  } else if (verb == "leave") {
    lesson().Leave();
  } else if (verb == "obey") {
    Obey(60 * Seconds(rest));
  } else if (verb == "until") {
    Require(Obey(45min, rest), "no hint matches");
  } else if (verb == "wait") {
    lesson().Wait(Seconds(rest));
  } else if (verb == "!") {
    Accept(lesson().Instruct(rest));
  } else if (verb == "try") {
    lesson().Do(rest);
  } else if (verb == "*") {
    marked_ = lesson().journal().size() + 1;
    Play(rest);
  } else {
    return false;
  }
  return true;
}

bool Player::Check(const std::string& verb, const std::string& rest) {
  if (verb == "says" || verb == "zegt") {
    const Text hint = lesson().Hint().text;
    const std::string& words = verb == "says" ? hint.en : hint.nl;
    Require(Matches(words, rest), "the hint is: " + words);
  } else if (verb == "left") {
    for (const std::string& train : Split(rest, " ")) {
      Require(lesson().exercise().HasLeft(train), "train " + train + " has not left");
    }
  } else if (verb == "finding" || verb == "never") {
    Require((CountOf(Worded(&Operator::findings), rest) > 0) == (verb == "finding"));
  } else if (verb == "only") {
    const std::vector<std::string> findings = Worded(&Operator::findings);
    Require(CountOf(findings, rest) == findings.size());
  } else if (verb == "clean") {
    Require(Worded(&Operator::findings).empty());
  } else if (verb == "note") {
    Require(CountOf(Worded(&Operator::notes), rest) > 0);
  } else if (verb == "recorded" || verb == "unrecorded") {
    Require((CountOf(Records(), rest) > 0) == (verb == "recorded"));
  } else if (verb == "lost") {
    const Debrief debrief = lesson().Assess();
    const auto trainee = std::ranges::find(debrief.operators, kTrainee, &Operator::name);
    Require(trainee != debrief.operators.end(), "the debrief has no trainee");
    const std::vector<std::string> bounds = Split(rest, " ");
    const Duration lost = trainee->delay.total;
    Require(Seconds(bounds.at(0)) <= lost && lost <= Seconds(bounds.at(1)),
            fmt::format("it is {} s", lost / 1s));
  } else {
    return false;
  }
  return true;
}

Lesson& Player::lesson() {
  static const catalogue::Catalogue kBundled("stations");
  if (lesson_) return *lesson_;
  if (!exercise_.empty()) return lesson_.emplace(exercise_);
  std::optional<catalogue::UploadedFile> timetable;
  if (!rows_.empty()) {
    yaml_ += "timetable: own.csv\n";
    timetable = {"own.csv", "train,kind,length,from,enters,track,arrival,departure,to\n" + rows_};
  }
  const catalogue::UploadedFile file{"own.yaml", yaml_};
  const catalogue::Catalogue::Found found =
      folders_.empty() ? kBundled.FromUpload(file, timetable)
                       : catalogue::Catalogue("stations", folders_).FromUpload(file, timetable);
  if (!found) throw std::runtime_error(found.error().Describe());
  return lesson_.emplace(*found);
}

void Player::Accept(std::uint64_t seq) {
  const JournalLine& record = lesson().journal().at(seq - 1);
  Require(record.type != JournalLine::Type::kRefused, "'" + record.action + "' was refused");
}

bool Player::Obey(ExerciseTime time, const std::string& until) {
  std::vector<std::string> on_end;
  for (ExerciseTime spent{0}; spent < time; spent += pace_) {
    const robots::Hint hint = lesson().Hint();
    if (hints_.empty() || hints_.back().second != hint.text.en) {
      hints_.emplace_back(lesson().journal().size(), hint.text.en);
    }
    if (!until.empty() && Matches(hint.text.en, until)) return true;
    const std::string action = hint.action ? language::Format(*hint.action) : "";
    if (action.empty() || (!omitted_.empty() && Matches(action, omitted_))) {
      on_end.clear();
    } else {
      Accept(lesson().Do(action));
      on_end.push_back(action);
    }
    if (on_end.size() >= kStepsOfACircle) {
      const std::set<std::string> different(on_end.end() - kStepsOfACircle, on_end.end());
      Require(different.size() > kDifferentInACircle, "the coach goes round in a circle");
    }
    lesson().Wait(pace_);
  }
  return false;
}

std::vector<std::string> Player::Worded(std::vector<Finding> Operator::*list) {
  std::vector<std::string> lines;
  const Debrief debrief = lesson().Assess();
  for (const Operator& one : debrief.operators) {
    for (const Finding& finding : one.*list) {
      const std::uint64_t seq = finding.record.seq;
      lines.push_back(fmt::format(
          "{}: {} {} [{}] {}", one.post.empty() ? "nobody" : one.name + " at " + one.post,
          NameOf(WeightOf(finding)), NameOf(finding.type),
          seq == marked_ ? "*" : lesson().journal().at(seq - 1).action, finding.what.en));
    }
  }
  return lines;
}

std::vector<std::string> Player::Records() {
  std::vector<std::string> lines;
  for (const JournalLine& record : lesson().journal()) {
    lines.push_back(record.who + " at " + record.post + ": " + record.action);
  }
  return lines;
}

std::string Player::Account() {
  if (!lesson_) return "";
  std::string account;
  const std::vector<std::string> records = Records();
  auto hint = hints_.begin();
  for (std::size_t i = 0; i < records.size(); ++i) {
    account += FormatClock(lesson().journal()[i].time) + " " + records[i] + "\n";
    for (; hint != hints_.end() && hint->first <= i + 1; ++hint) {
      account += "    coach: " + hint->second + "\n";
    }
  }
  for (const std::string& line : Worded(&Operator::findings)) account += "finding " + line + "\n";
  for (const std::string& line : Worded(&Operator::notes)) account += "note " + line + "\n";
  return account;
}

}  // namespace seinhuis::debrief
