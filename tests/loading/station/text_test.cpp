#include <gtest/gtest.h>

#include "proto/common/text/encoding.h"
#include "proto/common/text/words.h"

namespace seinhuis {
namespace {

using std::string_view_literals::operator""sv;

TEST(DecodeText, ReadsWhatWindowsSaves) {
  for (const std::string_view bytes : {"a\xC3\xA9\n"sv,
                                       "\xEF\xBB\xBF"
                                       "a\xC3\xA9\r\n"sv,
                                       "a\xE9\r"sv,
                                       "\xFF\xFE"
                                       "a\0\xE9\0\r\0\n\0"sv,
                                       "\xFE\xFF\0a\0\xE9\0\n"sv, "a\0\xE9\0\n\0"sv}) {
    EXPECT_EQ(DecodeText(bytes), "a\xC3\xA9\n");
  }
}

TEST(DecodeText, RefusesWhatIsNotText) {
  EXPECT_FALSE(DecodeText("PK\x03\x04 a spreadsheet"));
  EXPECT_FALSE(DecodeText("ab\0\0cd"sv));
}

TEST(Nearest, FindsASlipAndNotAStranger) {
  const std::vector<std::string> words = {"handel", "krukje"};
  EXPECT_EQ(Nearest("Hnadel", words), "handel");
  EXPECT_EQ(Nearest("venster", words), std::nullopt);
}

}  // namespace
}  // namespace seinhuis
