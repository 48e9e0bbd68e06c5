#include "tests/service/views/proofreader.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cctype>
#include <regex>

#include "proto/common/text/words.h"

namespace seinhuis::views {
namespace {

std::set<std::string> WordSet(std::string_view words) {
  const std::vector<std::string> list = Split(words);
  return {list.begin(), list.end()};
}

const std::set<std::string> kNotEnglish = WordSet(
    "handel handels trekker trekkers schakelaar krukje krukjes stelknop bomen sleutel knop knoppen "
    "noodknop venster vensters venstertje blokvenster koppelstroom sper lampje schel wekker sein "
    "seinen wissel wissels sectie overweg las codegever grendel spoor sporen trein rijweg blad "
    "normaal omgelegd vrij bezet bediend gesloten veilig gestoord unseal on-sight l45 l90 r45 r90");

const std::set<std::string> kNotDutch = WordSet(
    "lever slide switch crank knob barriers key button window repeater lamp bell signal points "
    "section crossing joint flasher track line train sheet reconstructed ours the normal reversed "
    "moving closed out up held free blocked red white blue dark lit silent ringing proceed "
    "on-sight "
    "clear occupied sound faulty broken set unseal block press hold release phone order fault "
    "repair l45 l90 r45 r90");

}  // namespace

Proofreader::Proofreader(const Scenario& scenario) {
  // Such as "tr-v-hno", "Hno-uitrij" and "w1A", but not "A1-3".
  const std::regex internal(".*-.*[a-z]{2}.*|.*[a-z]{2}.*-.*|w[0-9]+[A-Z]?");
  const auto note = [&](const std::string& id) {
    if (std::regex_match(id, internal)) internal_ids_.insert(id);
  };
  for (const auto& station : scenario.stations) {
    for (const ElementId id : station->logic.elements.ids()) {
      const Element& element = station->logic.elements[id];
      const Appearance& look = station->appearances[id];
      note(element.id);
      plates_.insert({look.lettering.en, look.lettering.nl});
      // What is outside the box has no plate, unless the station's file gives it one.
      if (!BelongsToPost(element.kind)) continue;
      std::string plate = look.label;
      if (plate == element.id) std::ranges::replace(plate, '-', ' ');
      plates_.insert(plate);
    }
    for (const Line& line : station->layout.lines) {
      note(line.id);
      plates_.insert({line.title.en, line.title.nl});
    }
  }
  plates_.erase("");
  for (const std::string& plate : plates_) internal_ids_.erase(plate);
}

std::string Proofreader::FlawIn(const Text& text) const {
  if (text.en.empty() != text.nl.empty()) return "one language is missing";
  const std::string flaw = FlawIn(text.en, kNotEnglish);
  return flaw.empty() ? FlawIn(text.nl, kNotDutch) : flaw;
}

std::string Proofreader::FlawIn(std::string words, const std::set<std::string>& foreign) const {
  constexpr std::string_view kOpen = "“";
  constexpr std::string_view kClose = "”";
  for (std::size_t open = 0; (open = words.find(kOpen)) != std::string::npos;) {
    const std::size_t close = words.find(kClose, open);
    const std::string plate = words.substr(open + kOpen.size(), close - open - kOpen.size());
    if (!plates_.contains(plate)) return "no plate says " + plate;
    words.replace(open, close + kClose.size() - open, "plate");
  }
  const std::vector<std::string> tokens = Split(words, " ,;:.()‘’");
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    const std::string& word = tokens[i];
    if (foreign.contains(Lower(word))) return "'" + word + "' does not belong in this language";
    if (internal_ids_.contains(word)) return "'" + word + "' is an internal id";
    if (word.starts_with('\'') || word.starts_with('"')) return "it quotes what would be typed";
    if (word == "block" && i + 1 < tokens.size() &&
        std::isdigit(static_cast<unsigned char>(tokens[i + 1].front())) != 0) {
      return "it has a command";
    }
  }
  return "";
}

void Proofreader::Read(const Text& text) {
  if (!read_.insert(text.en + "\n" + text.nl).second) return;
  EXPECT_EQ(FlawIn(text), "") << text.en << "\n" << text.nl;
}

}  // namespace seinhuis::views
