#include "proto/language/kind.h"

#include <array>

#include "proto/common/text/words.h"

namespace seinhuis::language {
namespace {

constexpr auto kKinds = std::to_array<KindNames>({
    {Kind::kHandel, "handel", "lever"},
    {Kind::kTrekker, "trekker", "slide"},
    {Kind::kSchakelaar, "schakelaar", "switch"},
    {Kind::kKrukje, "krukje", "crank"},
    {Kind::kStelknop, "stelknop", "knob"},
    {Kind::kBomen, "bomen", "barriers"},
    {Kind::kSleutel, "sleutel", "key"},
    {Kind::kKnop, "knop", "button"},
    {Kind::kVenster, "venster", "window"},
    {Kind::kVenstertje, "venstertje", "repeater"},
    {Kind::kKoppelstroom, "koppelstroom", "current"},
    {Kind::kSper, "sper", "lock"},
    {Kind::kLampje, "lampje", "lamp"},
    {Kind::kSchel, "schel", "bell"},
    {Kind::kWekker, "wekker", "block-bell"},
    {Kind::kSein, "sein", "signal"},
    {Kind::kWissel, "wissel", "points"},
    {Kind::kSectie, "sectie", "section"},
    {Kind::kOverweg, "overweg", "crossing"},
    {Kind::kLas, "las", "joint"},
    {Kind::kCodegever, "codegever", "flasher"},
    {Kind::kSeal, "seal", "seal"},
    {Kind::kFault, "fault", "fault"},
    {Kind::kRoute, "route", "route"},
    {Kind::kStop, "stop", "stop"},
    {Kind::kMotor, "motor", "motor"},
    {Kind::kFlag, "flag", "flag"},
    {Kind::kCondition, "condition", "condition"},
});
static_assert(kKinds.size() == static_cast<std::size_t>(Kind::kCondition) + 1);

}  // namespace

std::span<const KindNames> AllKinds() { return kKinds; }

std::string_view NameOf(Kind kind) { return kKinds.at(static_cast<std::size_t>(kind)).name; }

std::optional<Kind> ParseKind(std::string_view word) {
  for (const KindNames& names : kKinds) {
    if (SameWord(word, names.name) || SameWord(word, names.english)) return names.kind;
  }
  return std::nullopt;
}

}  // namespace seinhuis::language
