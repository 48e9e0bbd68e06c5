#include <fmt/format.h>

#include <algorithm>

#include "proto/common/text/words.h"
#include "proto/language/dutch_states.h"
#include "server/core/interlocking/citation.h"
#include "server/core/interlocking/lookup.h"
#include "server/core/interlocking/refusal.h"

namespace seinhuis {
namespace {

// Puts one refusal into words in one language.
class Explainer {
 public:
  Explainer(const Logic& logic, const Refusal& refusal, bool dutch)
      : logic_(logic), refusal_(refusal), dutch_(dutch) {}

  [[nodiscard]] std::string Sentence() const { return Complaint() + Grounds(); }

 private:
  [[nodiscard]] std::string Complaint() const {
    switch (refusal_.obstacle) {
      case Obstacle::kHeld:
        if (refusal_.causes.empty()) break;
        return Say("{} is held by {}", "{} wordt vastgehouden door {}", Subject(),
                   Name(refusal_.causes.front().element));
      case Obstacle::kNeeds:
        if (refusal_.causes.empty()) break;
        return Say("{} needs {}", "{} vereist {}", Subject(), Wants());
      case Obstacle::kNotch:
        return Say("{} moves one notch at a time: first to {}",
                   "{} gaat één stand tegelijk: eerst {}", Subject(), NextNotch());
      case Obstacle::kSealed:
        return Say("{0} is sealed; 'unseal {0}' breaks the seal",
                   "{0} is verzegeld; 'unseal {0}' verbreekt het zegel", Subject());
      case Obstacle::kNoSeal:
        return Say("{} has no seal", "{} heeft geen zegel", Subject());
      case Obstacle::kNotFree:
        return Say("{} is blocked, and only a free window can be worked",
                   "{} is al bediend; alleen een vrij venster kan worden bediend",
                   Name(refusal_.causes.front().element));
      case Obstacle::kUncoupled:
        return Say("{} cannot be worked like that{}", "{} kan zo niet worden bediend{}", Subject(),
                   Couplings());
      case Obstacle::kStuck:
        return Say("{} will not move: there is a fault", "{} wil niet om: er is een storing",
                   Subject());
    }
    return Say("{} is locked", "{} is vergrendeld", Subject());
  }

  [[nodiscard]] std::string Grounds() const {
    if (!refusal_.lock) return "";
    const Lock& lock = logic_.locks[*refusal_.lock];
    std::vector<std::string> parts = {In(lock.reason), In(Cite(lock.source))};
    std::erase(parts, "");
    return parts.empty() ? "" : " (" + Join(parts, ", ") + ")";
  }

  [[nodiscard]] std::string Subject() const {
    const Kind kind = logic_.elements[refusal_.subjects.front()].kind;
    return fmt::format("{} {}", NameOf(kind), Ids(refusal_.subjects, " + "));
  }

  [[nodiscard]] std::string Name(ElementId id) const {
    const Element& element = logic_.elements[id];
    if (element.kind == Kind::kFault || element.kind == Kind::kSeal) return element.id;
    if (!element.post || element.post == logic_.elements[refusal_.subjects.front()].post) {
      return NameOf(element);
    }
    return Say("{} at {}", "{} bij {}", NameOf(element), logic_.posts[*element.post]);
  }

  [[nodiscard]] std::string Wants() const {
    std::vector<std::string> wants;
    wants.reserve(refusal_.causes.size());
    for (const Cause& cause : refusal_.causes) {
      wants.push_back(Name(cause.element) + " " + WantedStates(cause));
    }
    return Join(wants, Or());
  }

  [[nodiscard]] std::string WantedStates(const Cause& cause) const {
    const Element& element = logic_.elements[cause.element];
    if (element.kind == Kind::kWissel && cause.wanted == (Only(kOff) | Only(kOn))) {
      return Say("to finish moving", "in de eindstand");
    }
    std::vector<std::string> states;
    for (std::size_t state = 0; state < element.states.size(); ++state) {
      if ((cause.wanted >> state & 1) != 0) states.push_back(StateName(element.states[state]));
    }
    return Join(states, Or());
  }

  // Every way between two sides leads through normal.
  [[nodiscard]] std::string NextNotch() const {
    Cause notch = refusal_.causes.front();
    const bool on_a_side = notch.is != 0;
    if (on_a_side || (notch.wanted & Only(0)) != 0) notch.wanted = Only(0);
    return WantedStates(notch);
  }

  [[nodiscard]] std::string Couplings() const {
    std::vector<std::string> ways;
    for (const Action& action : logic_.actions) {
      if (action.verb == Verb::kBlock &&
          std::ranges::find_first_of(action.subjects, refusal_.subjects) != action.subjects.end()) {
        ways.push_back("'block " + Ids(action.subjects, " ") + "'");
      }
    }
    if (ways.empty()) return "";
    return Say("; the instrument takes {}", "; het toestel kent {}", Join(ways, Or()));
  }

  [[nodiscard]] std::string Ids(const std::vector<ElementId>& elements,
                                std::string_view separator) const {
    std::vector<std::string> ids;
    ids.reserve(elements.size());
    for (const ElementId element : elements) ids.push_back(logic_.elements[element].id);
    return Join(ids, separator);
  }

  [[nodiscard]] std::string StateName(const std::string& state) const {
    if (dutch_) return language::DutchState(state);
    return state == "sound" ? "in working order" : state;
  }

  [[nodiscard]] std::string In(const Text& text) const { return dutch_ ? text.nl : text.en; }
  [[nodiscard]] std::string_view Or() const { return dutch_ ? " of " : " or "; }

  template <typename... Words>
  [[nodiscard]] std::string Say(std::string_view en, std::string_view nl,
                                const Words&... words) const {
    return fmt::format(fmt::runtime(dutch_ ? nl : en), words...);
  }

  const Logic& logic_;
  const Refusal& refusal_;
  bool dutch_;
};

}  // namespace

Text Explain(const Logic& logic, const Refusal& refusal) {
  return {.en = Explainer(logic, refusal, false).Sentence(),
          .nl = Explainer(logic, refusal, true).Sentence()};
}

}  // namespace seinhuis
