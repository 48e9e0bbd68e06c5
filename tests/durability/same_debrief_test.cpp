#include "tests/durability/same_debrief.h"

#include <string>
#include <utility>

namespace seinhuis::durability {
namespace {

const std::string kKeptCsv =
    "post,operator,kind,record,time,train,count\r\n"
    "a.T,Anna,total-actions,,,,9\r\n"
    "a.T,Anna,delay,4,07:00:00,1,\r\n"
    "a.T,Anna,incident,85,07:30:00,1,\r\n"
    "a.N,robot,total-actions,,,,3\r\n"
    ",,chain-head,90,08:00:00,,\r\n";

const std::string kKeptText =
    "Debrief: A\n  Trains:  1 entered\n  Findings:  2\n\n"
    "Anna, Dispatcher (a.T)\n  Actions:  9\n  07:30:00  record 85  incident: a collision\n";

std::string Altered(std::string text, const std::string& was, const std::string& now) {
  return text.replace(text.find(was), was.size(), now);
}

TEST(SameDebriefTest, TheJudgementMayChangeButNotWhatHappened) {
  const auto holds = [](const char* was, const char* now) {
    return static_cast<bool>(SameDebriefCsv(kKeptCsv, Altered(kKeptCsv, was, now), Ending::kSame));
  };
  EXPECT_TRUE(holds("delay,4", "skipped,3"));
  EXPECT_TRUE(holds("a.T,Anna,incident", ",,incident"));
  for (const auto& [was, now] : {std::pair("time,train", "train,time"),
                                 {",,,,9", ",,,,8"},
                                 {"incident,85", "incident,86"},
                                 {"a.T,Anna,delay", "a.N,robot,delay"},
                                 {"delay,4", "diverged,4"},
                                 {"chain-head,90", "chain-head,91"}}) {
    EXPECT_FALSE(holds(was, now)) << now;
  }
}

TEST(SameDebriefTest, APageMayBeLaidOutAnewButMustNameTheSame) {
  const auto holds = [](const char* was, const char* now) {
    return static_cast<bool>(SameDebriefPage(kKeptText, kKeptCsv, Altered(kKeptText, was, now)));
  };
  EXPECT_TRUE(holds("Findings:  2", "Date:  2026-05-17\n  Findings:  3"));
  EXPECT_TRUE(holds("record 85 ", "record 7  2 times: records 7 (train 2), 85 (train 1)"));
  for (const auto& [was, now] : {std::pair("Debrief: A", "Debrief: B"),
                                 {"1 entered", "2 entered"},
                                 {"Anna", "Bram"},
                                 {"Actions:  9", "Actions:  90"},
                                 {"record 85", "record 850"}}) {
    EXPECT_FALSE(holds(was, now)) << now;
  }
}

}  // namespace
}  // namespace seinhuis::durability
