#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "server/core/interlocking/refusal.h"
#include "server/core/station/procedure.h"

// The one vocabulary of all that people read. The operator language has its own; see lookup.h.
// Everything starts in lower case, has no full stop, and can be a word of `InBoth`.
namespace seinhuis {

// "lever", "handel".
[[nodiscard]] Text KindName(Kind kind);

// A part by its number, "lever 1", or else by its plate, "button “Tr. v. Hno”". To a `reader` at
// another post it is "lever 1 at T". A seal or a fault has the name of what it belongs to.
[[nodiscard]] Text PartName(const Station& station, ElementId part,
                            std::optional<PostId> reader = std::nullopt);
// Likewise a signal, points or anything else of no post.
[[nodiscard]] Text PartName(const Station& station, Kind kind, std::string_view id);
// "window 19", or "windows 17, 18 and 19". Several parts must be of one kind.
[[nodiscard]] Text PartsName(const Station& station, std::span<const ElementId> parts);

// "is", or "are" after a plural such as "points 1".
[[nodiscard]] Text IsOrAre(Kind kind);

// What follows "is": "reversed", "at 45° or at 90°", "omgelegd".
[[nodiscard]] Text StateName(const Element& part, StateSet states);
// What follows "until" or "while": "lamp “sperm.” is lit", "lampje “sperm.” brandt".
[[nodiscard]] Text StateClause(const Station& station, ElementId part, StateSet states,
                               std::optional<PostId> reader = std::nullopt);

// "line a", or else by its title: "line “North”".
[[nodiscard]] Text LineName(const Station& station, std::string_view line);
// As a destination: "track I", "line a", "North".
[[nodiscard]] Text BerthName(const Station& station, const Berth& berth);

// "reverse lever 1", "handel 1 omleggen". The action is spelt as the station spells it.
[[nodiscard]] Text ActionInWords(const Station& station, PostId post,
                                 const language::Action& action);
[[nodiscard]] Text MoveInWords(const Station& station, const Move& move);
// The same in quotes, as the subject of a sentence: "‘reverse lever 1’".
[[nodiscard]] Text QuotedMove(const Station& station, const Move& move);

// "lever 1 is held by crank 20 (route onto track I, art. 4)"
[[nodiscard]] Text RefusalInWords(const Station& station, const Refusal& refusal);

// "a", "a or b", "a, b or c" for the word {"or", "of"}.
[[nodiscard]] Text Enumerate(std::span<const Text> items, const Text& last_word);

}  // namespace seinhuis
