#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "server/loading/station/station_draft.h"

namespace seinhuis::station {

// An element as a phrase names it. "krukje 9L" is krukje 9, on side "L".
struct NamedElement {
  ElementId element{};
  std::string side;
};

// Reads the words of one condition, trigger or effect from left to right.
//
//   condition := term {"or" term}          term := factor {"and" factor}
//   factor    := "not" factor | "(" condition ")" | "true" | "false" | NAME
//              | ["any"] [POST] KIND ID{,ID} STATE{|STATE}
class Phrase {
 public:
  Phrase(const Station& station, const SectionItem& at, std::string_view text);

  [[nodiscard]] bool AtEnd() const { return next_ == words_.size(); }
  bool Accept(std::string_view word);
  std::string Next(std::string_view what);
  void ExpectEnd() const;
  [[noreturn]] void Fail(std::string_view word, std::string cause) const;

  Condition ReadCondition();
  // [POST] KIND: the post is empty for the railway, and where the phrase leaves it open.
  std::pair<std::optional<PostId>, Kind> ReadPostAndKind();
  // [POST] KIND ID{,ID}
  std::vector<NamedElement> ReadElements();
  ElementId ReadFlag();
  // The states of `named` that `words` ("L45|L90", "reversed") stand for.
  [[nodiscard]] StateSet StatesOf(const NamedElement& named, std::string_view words) const;

 private:
  Condition ReadTerm();
  Condition ReadFactor();
  Condition ReadAtoms();
  [[nodiscard]] bool AtElements() const;
  [[nodiscard]] NamedElement Resolve(std::optional<PostId> post, Kind kind,
                                     const std::string& id) const;
  [[nodiscard]] std::optional<ElementId> Find(std::optional<PostId> post, Kind kind,
                                              std::string_view id) const;
  [[nodiscard]] Condition Atom(const NamedElement& named, std::string_view state) const;
  [[nodiscard]] Condition Detected(ElementId control) const;

  const Logic& logic_;
  SectionItem at_;
  std::vector<std::string> words_;
  std::size_t next_ = 0;
  int depth_ = 0;
};

// Whether a phrase would take `word` for something other than a post, flag or condition.
[[nodiscard]] bool IsKeyword(std::string_view word);

// A phrase; a list, of which all must hold; or {any: LIST}. Nothing at all is true.
[[nodiscard]] Condition ReadCondition(const Station& station, const SectionItem& at);
[[nodiscard]] Condition ReadCondition(const Station& station, const SectionItem& entry,
                                      std::string_view key);

}  // namespace seinhuis::station
