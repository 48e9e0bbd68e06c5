#include "client/terminal/commands/wall.h"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "proto/common/text/words.h"

namespace seinhuis::terminal {
namespace {

StyledText LinkOf(const v1::Tile& tile, const Speech& say) {
  if (tile.not_looking()) return StyledText(say("away", "even weg"), Style::kRed);
  if (tile.link() == v1::Tile::LINK_UP) return StyledText(say("here", "aanwezig"));
  return tile.link() == v1::Tile::LINK_LOST ? StyledText(say("lost", "verbroken"), Style::kRed)
                                            : StyledText(say("absent", "afwezig"), Style::kDim);
}

std::string PhaseOf(const v1::Crew& crew, const Speech& say) {
  switch (crew.phase()) {
    case v1::Crew::PHASE_GETTING_READY:
      return say("not started", "niet gestart");
    case v1::Crew::PHASE_RUNNING:
      return say("running", "loopt");
    case v1::Crew::PHASE_PAUSED:
      return say("paused", "gepauzeerd");
    default:
      return say("ended", "afgelopen");
  }
}

std::string NeedOf(const v1::Tile& tile, const Speech& say) {
  switch (tile.need()) {
    case v1::Tile::NEED_HAND:
      return say("hand up", "hand omhoog");
    case v1::Tile::NEED_DANGER:
      return say("danger", "gevaar");
    case v1::Tile::NEED_LINK:
      return tile.not_looking() ? say("not looking", "kijkt niet")
                                : say("link lost", "verbinding verbroken");
    case v1::Tile::NEED_STUCK:
      return say("stuck", "zit vast");
    case v1::Tile::NEED_MISTAKES:
      return say("many mistakes", "veel fouten");
    case v1::Tile::NEED_FINISHED:
      return say("finished", "klaar");
    default:
      return "";
  }
}

// The need, if there is one; and the mark, the finding or the step that goes with it.
StyledText StateOf(const v1::Tile& tile, const Speech& say) {
  std::string detail = say(tile.step());
  if (tile.has_mark()) {
    detail =
        fmt::format(fmt::runtime(say("{}, {} of 100 points", "{}, {} van 100 punten")),
                    tile.passed() ? say("passed", "voldoende") : say("not passed", "onvoldoende"),
                    tile.mark().points());
  } else if (tile.need() == v1::Tile::NEED_DANGER || tile.need() == v1::Tile::NEED_MISTAKES) {
    detail = say(tile.latest_finding());
  } else if (const std::int64_t seconds = tile.waited_ms() / 1000; seconds > 0) {
    detail = fmt::format("({}:{:02}) {}", seconds / 60, seconds % 60, detail);
  }
  StyledText state(NeedOf(tile, say), Style::kMarked);
  if (!state.empty() && !detail.empty()) state.Add(": ");
  return state.Add(detail);
}

std::string PostOf(const v1::Crew::Member& member, const Speech& say) {
  return member.post() + (member.looks_on() ? say(" (looks on)", " (kijkt mee)") : "");
}

Lines TileRow(const v1::Tile& tile, const v1::Wall& wall, const Speech& say) {
  const v1::Crew::Member* place = PlaceOf(tile, wall);
  return {StyledText(tile.name(), Style::kBold),
          LinkOf(tile, say),
          StyledText(place == nullptr ? "-" : PostOf(*place, say)),
          StyledText(tile.train()),
          StyledText(place == nullptr
                         ? ""
                         : fmt::format("{}/{}/{}", tile.dangerous(), tile.faults(), tile.untidy())),
          StateOf(tile, say)};
}

}  // namespace

const v1::Crew::Member* PlaceOf(const v1::Tile& tile, const v1::Wall& wall) {
  const auto crew = std::ranges::find(wall.crews(), tile.crew(), &v1::Crew::exercise);
  if (crew == wall.crews().end()) return nullptr;
  const auto own = std::ranges::find(crew->members(), tile.trainee(), &v1::Crew::Member::trainee);
  return own == crew->members().end() ? nullptr : &*own;
}

Lines DrawCrews(const v1::Wall& wall, const Speech& say, int width) {
  if (wall.crews().empty()) {
    return {StyledText(say("Nobody has a place.", "Niemand heeft een plaats."))};
  }
  std::vector<Lines> rows = {
      Headings({say("exercise", "oefening"), say("clock", "klok"), say("crew", "ploeg")})};
  for (const v1::Crew& crew : wall.crews()) {
    std::vector<std::string> people;
    for (const v1::Crew::Member& member : crew.members()) {
      people.push_back(member.name() + " " + PostOf(member, say));
    }
    rows.push_back({StyledText(crew.exercise(), Style::kBold), StyledText(PhaseOf(crew, say)),
                    StyledText(Join(people, ", "))});
  }
  return Tabulate(rows, width);
}

Lines DrawWall(const v1::Wall& wall, const Speech& say, int width) {
  const v1::Room& room = wall.room();
  Lines lines = {StyledText(room.name(), Style::kBold)
                     .Add(fmt::format(fmt::runtime(say(": {} enrolled, {} present, door {}",
                                                       ": {} ingeschreven, {} aanwezig, deur {}")),
                                      room.enrolled(), room.present(),
                                      room.open() ? "open" : say("closed", "dicht")))};
  if (wall.has_assigned()) {
    lines.emplace_back(say("Assigned: ", "Toegewezen: ") + say(wall.assigned()));
  }
  if (wall.tiles().empty()) return lines;

  std::vector<const v1::Tile*> tiles;
  for (const v1::Tile& tile : wall.tiles()) tiles.push_back(&tile);
  std::ranges::stable_sort(tiles, {}, [](const v1::Tile* tile) {
    return tile->rank() == 0 ? std::numeric_limits<std::uint32_t>::max() : tile->rank();
  });
  std::vector<Lines> rows = {
      Headings({say("trainee", "cursist"), say("link", "verbinding"), "post", say("train", "trein"),
                say("findings", "bevindingen"), say("now", "nu")})};
  for (const v1::Tile* tile : tiles) rows.push_back(TileRow(*tile, wall, say));
  lines.emplace_back();
  Append(lines, Tabulate(rows, width));
  if (wall.crews().empty()) return lines;

  lines.emplace_back(
      say("Findings are dangerous/faults/untidy.", "Bevindingen zijn gevaarlijk/fout/slordig."),
      Style::kDim);
  lines.emplace_back();
  Append(lines, DrawCrews(wall, say, width));
  return lines;
}

}  // namespace seinhuis::terminal
