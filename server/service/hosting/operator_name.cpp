#include "server/service/hosting/operator_name.h"

#include <fmt/core.h>
#include <unicode/uchar.h>
#include <unicode/uscript.h>

#include <algorithm>
#include <optional>
#include <vector>

#include "proto/common/text/printable.h"
#include "proto/common/text/utf8.h"
#include "proto/common/text/words.h"
#include "server/service/access/pseudonyms.h"
#include "server/service/hosting/attendance.h"
#include "server/service/hosting/look_alike.h"
#include "server/service/hosting/recent_commands.h"
#include "server/service/hosting/recorder.h"

namespace seinhuis::hosting {
namespace {

constexpr std::size_t kLongestName = 64;  // In characters, so that it is the same in every script.

bool IsIgnorable(char32_t character) {
  return u_hasBinaryProperty(static_cast<UChar32>(character), UCHAR_DEFAULT_IGNORABLE_CODE_POINT) !=
         0;
}

// Whether it puts ink on the page by itself, as an accent does not.
bool IsVisible(char32_t character) {
  // Unicode files these under symbols and letters, but fonts draw nothing for them.
  constexpr std::u32string_view kBlanks = U"\u2800\uFFFC\U0001D159\U00013441\U00013442";
  constexpr std::uint32_t kNoInk = U_GC_Z_MASK | U_GC_M_MASK | U_GC_C_MASK;
  return (U_GET_GC_MASK(static_cast<UChar32>(character)) & kNoInk) == 0 &&
         !IsIgnorable(character) && kBlanks.find(character) == std::u32string_view::npos;
}

// Persian, Devanagari, Mongolian, emoji and others need joiners and selectors after a character.
// Anywhere else they only make two names that look the same.
bool HidesCharacters(std::u32string_view name) {
  bool may_join = false;
  for (const char32_t character : name) {
    if (IsIgnorable(character) && !may_join) return true;
    if (!IsVisible(character)) continue;
    const auto code = static_cast<UChar32>(character);
    may_join = code >= 0x80 && uscript_hasScript(code, USCRIPT_LATIN) == 0;
  }
  return false;
}

// The words that the audit and the displays use for those who are not trainees.
std::vector<std::string_view> ReservedFrom(const access::Caller& caller) {
  if (caller.acts_as_instructor()) return {robots::kRobotName, kServerName};
  return {robots::kRobotName, kServerName, kInstructorName, "instructeur"};
}

// Whether it is `word`, or ends with it as "Anna (instructor)" does.
bool EndsLike(std::u32string_view name, std::string_view word) {
  for (std::size_t at = 0; at < name.size(); ++at) {
    const bool starts_a_word = at == 0 || u_isalnum(static_cast<UChar32>(name[at - 1])) == 0;
    if (starts_a_word && LooksLike(name.substr(at), word)) return true;
  }
  return false;
}

std::optional<Text> ObjectionTo(std::string_view typed, const access::Caller& caller) {
  if (access::HasPseudonym(typed)) {
    return Text{"the audit keeps names of this form for enrolled trainees; choose another",
                "het logboek gebruikt zulke namen voor ingeschreven cursisten; kies een andere"};
  }
  const std::u32string name = FromUtf8(typed);
  if (name.size() > kLongestName) {
    return Text{fmt::format("a name has at most {} characters", kLongestName),
                fmt::format("een naam heeft hoogstens {} tekens", kLongestName)};
  }
  for (const std::string_view word : ReservedFrom(caller)) {
    const bool marks_a_name = word.starts_with("instruct");
    if (!(marks_a_name ? EndsLike(name, word) : LooksLike(name, word))) continue;
    return Text{
        fmt::format("this name looks like '{}', which the audit uses itself; choose another", word),
        fmt::format("deze naam lijkt op '{}', dat het logboek zelf gebruikt; kies een andere",
                    word)};
  }
  if (std::ranges::none_of(name, IsVisible)) {
    return Text{"this name is invisible; choose one that others can read",
                "deze naam is onzichtbaar; kies er een die anderen kunnen lezen"};
  }
  if (std::ranges::any_of(name, IsControlCharacter) || HidesCharacters(name)) {
    return Text{"this name has invisible or control characters in it; type it again, on one line",
                "in deze naam staan onzichtbare tekens of stuurtekens; typ hem opnieuw, op één "
                "regel"};
  }
  return std::nullopt;
}

}  // namespace

rpc::Result<std::string> OperatorName(const access::Caller& caller, const v1::JoinRequest& request,
                                      const Occupant& occupant) {
  if (caller.is_trainee()) return caller.pseudonym;
  std::string name(Trim(request.name()));
  if (name.empty()) return caller.acts_as_instructor() ? kInstructorName : kUnnamedTrainee;
  std::string recorded = name;
  if (caller.acts_as_instructor() && !IsInstructorsName(name)) recorded += kInstructorSuffix;
  const bool comes_back =
      recorded == occupant.name && Fingerprint(request.client_id()) == occupant.client;
  const std::optional<Text> objection = comes_back ? std::nullopt : ObjectionTo(name, caller);
  if (!objection) return recorded;
  return rpc::Fail(rpc::Code::kInvalidArgument,
                   request.language() == "nl" ? objection->nl : objection->en);
}

std::optional<Text> ObjectionToName(std::string_view name) { return ObjectionTo(name, {}); }

}  // namespace seinhuis::hosting
