#include "server/service/hosting/operator_name.h"

#include <gmock/gmock.h>

#include "server/service/hosting/recent_commands.h"

namespace seinhuis::hosting {
namespace {

// The name as accepted, or why it is not.
std::string AnswerToName(const std::string& name, access::Role role = access::Role::kSeat,
                         const Occupant& occupant = {}, const std::string& language = "") {
  v1::JoinRequest request;
  request.set_name(name);
  request.set_client_id("this client");
  request.set_language(language);
  const auto answer = OperatorName({.role = role}, request, occupant);
  return answer ? *answer : answer.error().message;
}

void ExpectRefused(const std::string& why, std::initializer_list<std::string> names) {
  for (const std::string& name : names) {
    EXPECT_THAT(AnswerToName(name), ::testing::HasSubstr(why)) << name;
  }
}

TEST(OperatorNameTest, NamesInAnyScriptAreWelcome) {
  for (const std::string name :
       {"Robert",       "Robotham",       "Rob",
        "Roberto",      "Servaas",        "Sever",
        "Robot 2",      "O'Brien-de Wit", "7",
        "Zoe\u0308",    "Nguyễn",         "Łukasz",
        "Робот",        "Сервер",         "Γιώργος",
        "محمد",         "علی\u200cرضا",   "דָּוִד",
        "สมชาย ใจดี",    "क्\u200dषमा",     "ශ්\u200dරී",
        "王小明",       "葛\U000E0100城", "김민수",
        "ᠮᠣᠩᠭ\u180bᠣᠯ", "👩\u200d🔧",     "พงศกร ศรีสวัสดิ์วงศ์ไพบูลย์ ณ อยุธยา"}) {
    EXPECT_EQ(AnswerToName(name), name);
  }
}

TEST(OperatorNameTest, WhatLooksLikeOneOfTheAuditsOwnNamesIsRefused) {
  ExpectRefused("looks like 'robot'",
                {"Robot",           "r\u043eb\u043et", "R\u041e\u0412\u041e\u0422",
                 "r\u03bfb\u03bft", "ｒｏｂｏｔ",      "𝐫𝐨𝐛𝐨𝐭",
                 "ⓡⓞⓑⓞⓣ",           "🆁🅾🅱🅾🆃",           "ʀᴏʙᴏᴛ",
                 "r0b0t",           "R080T",           "røbót",
                 "ro\u200bbot",     "\u202drobot",     "robot\u3164",
                 "robot\u00a0",     "r o b o t",       "robot.",
                 "[robot]",         "ro-bot",          "robot🤖"});
  ExpectRefused("looks like 'server'", {"SERVER", "\u0455\u0435rv\u0435r", "53rv3r", "$erver"});
  ExpectRefused("looks like 'instructor'",
                {"Instructor", "lnstructor", "1nstruct0r", "İnstructor", "ınstructor", "|nstructor",
                 "\u0406nstru\u0441tor", "in\uFB06ructor", "instructor:"});
  ExpectRefused("looks like 'instructeur'", {"Instructeur", "instruct3ur"});
}

TEST(OperatorNameTest, WhatCannotBeSeenIsRefused) {
  ExpectRefused("is invisible", {"\u200b", "\u00a0", "\u3000", "\u3164", "\u115f\u1160", "\u2800",
                                 "\ufeff", "\u0301", "\u00ad", "\ufe0f", "\U000E0041"});
  ExpectRefused("invisible or control characters",
                {"An\u200bna", "\u200dAnna", "Anna\u3164", "two\nlines", "Anna\u009b", "A\u2028B",
                 "\u202eannA", "محمد\u200f"});
}

TEST(OperatorNameTest, TheLimitIsInCharacters) {
  EXPECT_EQ(AnswerToName(std::string(64, 'a')), std::string(64, 'a'));
  EXPECT_EQ(AnswerToName(std::string(65, 'a')), "a name has at most 64 characters");
}

TEST(OperatorNameTest, TheInstructorMayBeTheInstructorButNotARobot) {
  EXPECT_EQ(AnswerToName("Instructeur", access::Role::kInstructor), "Instructeur (instructor)");
  EXPECT_THAT(AnswerToName("r0bot", access::Role::kInstructor), ::testing::HasSubstr("looks like"));
}

TEST(OperatorNameTest, OnlyTheOccupantComesBackUnderANameThatIsNowRefused) {
  Occupant occupant{.name = "r0bot", .client = Fingerprint("this client")};
  EXPECT_EQ(AnswerToName("r0bot", access::Role::kSeat, occupant), "r0bot");
  occupant.client = Fingerprint("another");
  EXPECT_THAT(AnswerToName("r0bot", access::Role::kSeat, occupant, "nl"),
              ::testing::HasSubstr("deze naam lijkt op 'robot'"));
}

}  // namespace
}  // namespace seinhuis::hosting
