#include "client/terminal/display/pages.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <ranges>

#include "client/terminal/display/diagram.h"
#include "client/terminal/display/fields.h"
#include "client/terminal/display/frame.h"
#include "client/terminal/display/news.h"
#include "client/terminal/display/trains.h"
#include "proto/common/text/words.h"
#include "proto/language/grammar.h"

namespace seinhuis::terminal {
namespace {

struct ConsoleWord {
  std::string_view usage;
  std::string_view english;
  std::string_view dutch;

  [[nodiscard]] std::string_view word() const { return usage.substr(0, usage.find(' ')); }
};

constexpr auto kConsoleWords = std::to_array<ConsoleWord>({
    {"hint [N]", "the next step, or that for train N", "de volgende stap, of die voor trein N"},
    {"show [KIND [ID]]", "what everything here is for", "waar alles hier voor dient"},
    {"track", "the track diagram", "het sporenplan"},
    {"trains", "the trains now and to come", "de treinen nu en straks"},
    {"register", "the train register", "het treinregister"},
    {"who", "who works which post", "wie welke post bedient"},
    {"post [POST]", "look at one post, or at all", "één post bekijken, of alle"},
    {"language en|nl", "English or Dutch", "Engels of Nederlands"},
    {"help", "this page", "deze bladzijde"},
    {"quit", "leave (also Ctrl-D)", "vertrekken (ook Ctrl-D)"},
});

constexpr auto kClassWords = std::to_array<ConsoleWord>({
    {"ready", "the clock may start", "de klok mag gaan lopen"},
    {"hand up|down", "ask for the instructor", "om de instructeur vragen"},
    {"hand in", "finish, once every train has run", "inleveren, als elke trein heeft gereden"},
    {"try again", "give up this attempt, and begin afresh", "deze poging opgeven en herbeginnen"},
});

Lines HelpEntry(std::string_view usage, const std::string& meaning, int width) {
  constexpr int kMeaningColumn = 36;
  StyledText entry(usage, Style::kBold);
  if (entry.width() + 2 > kMeaningColumn) {
    return {entry, StyledText().PadTo(kMeaningColumn).Add(meaning)};
  }
  return entry.PadTo(kMeaningColumn).Add(meaning).Wrapped(width, kMeaningColumn);
}

// A real action, and the English words for the kinds at this post.
Lines HelpForThePost(const Viewing& viewing) {
  std::string example;
  std::vector<std::string> synonyms;
  for (const v1::Element* element : ElementsInSight(viewing)) {
    const language::Kind kind = *language::ParseKind(element->kind());
    if (!IsControl(kind)) continue;
    if (example.empty() && kind != language::Kind::kKnop && element->states_size() > 1) {
      example = fmt::format("set {} {} {}", element->kind(), element->id(), element->states(1));
    }
    const std::string pair = fmt::format(
        "{} ({})", element->kind(), language::AllKinds()[static_cast<std::size_t>(kind)].english);
    if (synonyms.empty() || synonyms.back() != pair) synonyms.push_back(pair);
  }
  if (example.empty()) return {};
  return StyledText(viewing.say("For example: ", "Bijvoorbeeld: "))
      .Add(example, Style::kBold)
      .Add(viewing.say(". Controls here: ", ". Toestellen hier: ") + Join(synonyms, ", ") + ".")
      .Wrapped(viewing.width, 0);
}

// What an element is for, and how it is worked.
StyledText Purpose(const Viewing& viewing, const v1::Element& element) {
  std::vector<std::string> parts;
  if (!element.label().empty() && element.label() != element.id())
    parts.push_back('"' + element.label() + '"');
  if (const std::string about = viewing.say(element.about()); !about.empty())
    parts.push_back(about);
  StyledText purpose(Join(parts, " "));

  std::vector<std::string> ways;
  const language::Kind kind = *language::ParseKind(element.kind());
  if (IsControl(kind) && kind != language::Kind::kKnop) {
    ways.assign(element.states().begin(), element.states().end());
  } else if (kind == language::Kind::kVenster) {
    for (const v1::WindowGroup& group : viewing.scene.FindPost(viewing.post)->window_groups()) {
      const std::vector<std::string> ids(group.ids().begin(), group.ids().end());
      if (std::ranges::count(ids, element.id()) > 0) ways.push_back("block " + Join(ids, " "));
    }
  }
  if (ways.empty()) return purpose;
  return purpose.Add(fmt::format("{}({})", parts.empty() ? "" : " ", Join(ways, ", ")),
                     Style::kDim);
}

}  // namespace

std::vector<std::string> ConsoleVerbs() {
  std::vector<std::string> verbs;
  verbs.reserve(kConsoleWords.size());
  for (const ConsoleWord& word : kConsoleWords) verbs.emplace_back(word.word());
  return verbs;
}

std::vector<std::string> CompleteAtConsole(std::string_view line,
                                           const language::Vocabulary& vocabulary) {
  const std::size_t last_word = line.rfind(' ') + 1;
  const std::vector<std::string> before = Split(Lower(line.substr(0, last_word)));
  std::vector<std::string> candidates;
  if (before.empty()) {
    candidates = ConsoleVerbs();
  } else if (before[0] == "show") {
    for (const language::Vocabulary::Entry& entry : vocabulary.things) {
      if (entry.post != vocabulary.own_post) continue;
      if (before.size() == 1) candidates.emplace_back(NameOf(entry.thing.kind));
      if (language::ParseKind(before.back()) == entry.thing.kind)
        candidates.push_back(entry.thing.id);
    }
  } else if (before.size() == 1) {
    if (before[0] == "post") candidates = vocabulary.posts;
    if (before[0] == "hint") candidates = vocabulary.trains;
    if (before[0] == "language") candidates = {"en", "nl"};
  }

  std::vector<std::string> words = language::Complete(line, vocabulary);
  for (const std::string& candidate : candidates) {
    const bool begins_so = Lower(candidate).starts_with(Lower(line.substr(last_word)));
    if (begins_so && std::ranges::count(words, candidate) == 0) words.push_back(candidate);
  }
  return words;
}

Lines DrawTrackPage(const Viewing& viewing) {
  Lines page = DrawDiagram(viewing, Lettering::kAll);
  page.emplace_back();
  Append(page, DrawDiagramKey(viewing));
  Append(page, DrawTrains(viewing));
  return page;
}

Lines DrawTrainsPage(const Viewing& viewing) {
  Lines page = DrawTrains(viewing);
  Append(page, DrawNextTrains(viewing));
  if (page.empty()) page.emplace_back(viewing.say("There are no trains.", "Er zijn geen treinen."));
  return page;
}

Lines DrawHelp(const Viewing& viewing, bool may_act, bool instructor) {
  Lines help = may_act ? HelpForThePost(viewing) : Lines();
  const auto add_forms = [&](language::Use use) {
    for (const language::Form& form : language::AllForms()) {
      if (form.use == use && !form.meaning.empty())
        Append(help, HelpEntry(form.usage, viewing.say(form.meaning), viewing.width));
    }
  };
  if (instructor) {
    add_forms(language::Use::kInstructor);
    Append(help, HelpEntry("POST: ACTION", viewing.say("work any post:", "elke post bedienen:"),
                           viewing.width));
  }
  if (may_act) add_forms(language::Use::kAction);
  const bool seated = may_act && !instructor;
  for (const ConsoleWord& word : kConsoleWords) {
    if (word.word() == "help" || (seated && word.word() == "post")) continue;
    Append(help, HelpEntry(word.usage, viewing.say(word.english, word.dutch), viewing.width));
  }
  return help;
}

Lines DrawHelpInClass(const Viewing& viewing) {
  Lines help;
  for (const ConsoleWord& word : kClassWords) {
    Append(help, HelpEntry(word.usage, viewing.say(word.english, word.dutch), viewing.width));
  }
  return help;
}

Lines DrawInventory(const Viewing& viewing, std::span<const std::string> words) {
  constexpr int kPurposeColumn = 34;
  std::vector<const v1::Element*> elements = ElementsInSight(viewing, words);
  std::ranges::stable_sort(
      elements, {}, [](const auto* element) { return language::ParseKind(element->kind()); });
  Lines inventory;
  for (const v1::Element* element : elements) {
    StyledText entry(element->kind() + " ");
    entry.Add(element->id(), Style::kBold).Add(" ").Add(StateInWords(viewing.scene, *element));
    if (const StyledText purpose = Purpose(viewing, *element); !purpose.empty()) {
      entry.Add("  ").PadTo(kPurposeColumn).Add(purpose);
    }
    Append(inventory, entry.Wrapped(viewing.width, kPurposeColumn));
  }
  if (!inventory.empty()) return inventory;
  return {StyledText(viewing.say("There is no such thing here.", "Dat is hier niet."))};
}

Lines DrawRegister(const Viewing& viewing, std::span<const v1::PostMessage> messages) {
  const Speech& say = viewing.say;
  if (messages.empty()) {
    return {
        StyledText(say("The train register is still empty.", "Het treinregister is nog leeg."))};
  }
  std::vector<Lines> rows = {{StyledText(say("time", "tijd"), Style::kDim),
                              StyledText(say("train", "trein"), Style::kDim),
                              StyledText(say("message", "bericht"), Style::kDim)}};
  for (const auto& message : std::views::reverse(messages)) {
    rows.push_back({StyledText(TimeOfDay(message.time_ms())),
                    StyledText(message.train(), Style::kBold), DescribeMessage(viewing, message)});
  }
  return Tabulate(rows, viewing.width);
}

}  // namespace seinhuis::terminal
