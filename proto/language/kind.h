#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace seinhuis::language {

// What sort of thing an id names.
enum class Kind : std::uint8_t {
  // Controls at a post.
  kHandel,
  kTrekker,
  kSchakelaar,
  kKrukje,
  kStelknop,
  kBomen,
  kSleutel,
  kKnop,
  // Indications at a post.
  kVenster,
  kVenstertje,
  kKoppelstroom,
  kSper,
  kLampje,
  kSchel,
  kWekker,
  // The railway.
  kSein,
  kWissel,
  kSectie,
  kOverweg,
  kLas,
  kCodegever,
  // The inside of an interlocking.
  kSeal,
  kFault,
  kRoute,
  kStop,
  kMotor,
  kFlag,
  kCondition,
};

[[nodiscard]] constexpr bool IsControl(Kind kind) { return kind <= Kind::kKnop; }
[[nodiscard]] constexpr bool BelongsToPost(Kind kind) { return kind <= Kind::kWekker; }

struct KindNames {
  Kind kind;
  std::string_view name;     // As the operator language prints it.
  std::string_view english;  // Accepted in its place.
};

[[nodiscard]] std::span<const KindNames> AllKinds();
[[nodiscard]] std::string_view NameOf(Kind kind);

// Takes the name or its English synonym, in any letter case.
[[nodiscard]] std::optional<Kind> ParseKind(std::string_view word);

}  // namespace seinhuis::language
