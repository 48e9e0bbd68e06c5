#include "client/terminal/display/diagram.h"

#include <algorithm>
#include <map>

#include "client/terminal/display/scale.h"
#include "proto/common/text/utf8.h"

namespace seinhuis::terminal {
namespace {

using Layout = v1::Layout;

// Tracks with a row lie along a line each; what joins them slants across the lines between.
class Drawing {
 public:
  Drawing(const Scene& scene, const v1::Station& station, Scale scale, Lettering lettering)
      : scene_(scene),
        layout_(station.layout()),
        scale_(std::move(scale)),
        lines_per_row_(lettering == Lettering::kAll ? 3 : 2) {
    for (int track = 0; track < layout_.tracks_size(); ++track) DrawTrack(track);
    for (const Layout::Points& points : layout_.points()) DrawPoints(points);
    for (const Layout::Crossing& crossing : layout_.crossings()) DrawCrossing(crossing);
    for (const Layout::Signal& signal : layout_.signals()) DrawSignal(signal);
    for (const Layout::Spoor& spoor : layout_.sporen()) NameSpoor(spoor);
    for (const Layout::Line& line : layout_.lines()) NameLine(line);
    for (const v1::Train& train : scene.trains()) {
      if (train.station() == station.name()) DrawTrain(train);
    }
    if (lettering == Lettering::kAll) std::ranges::for_each(tags_, [this](auto& it) { Hang(it); });
  }

  [[nodiscard]] Lines ToLines() const {
    Lines lines;
    for (const auto& [y, cells] : cells_) {
      StyledText& line = lines.emplace_back();
      for (const auto& [x, cell] : cells) line.PadTo(x).Add(ToUtf8(cell.sign), cell.style);
    }
    return lines;
  }

 private:
  struct Cell {
    char32_t sign = U' ';
    Style style{};
  };
  struct Spot {
    int x = 0;
    int y = 0;
  };
  // A name that goes beside the track.
  struct Tag {
    Spot at;
    int side = 1;  // Below, or -1 for above.
    std::string name;
    Style style{};
  };

  [[nodiscard]] int LineOf(const Layout::Track& track) const {
    return lines_per_row_ * track.row();
  }

  [[nodiscard]] const Layout::Track& TrackAt(std::uint32_t index) const {
    return layout_.tracks(static_cast<int>(index));
  }

  // The line at which a track is met at one of its ends: that of the points there, or its own.
  [[nodiscard]] std::optional<int> LineAtEnd(std::uint32_t track, int km) const {
    for (const Layout::Points& points : layout_.points()) {
      const Layout::Track& through = TrackAt(points.place().track());
      if (points.branch() == track && points.place().km() == km && through.has_row()) {
        return LineOf(through);
      }
    }
    if (TrackAt(track).has_row()) return LineOf(TrackAt(track));
    return std::nullopt;
  }

  // Where a place is drawn, if it is in sight and on a track with a row.
  [[nodiscard]] std::optional<Spot> SpotOf(std::uint32_t track, int km) const {
    if (!TrackAt(track).has_row() || !scale_.Shows(km, km)) return std::nullopt;
    return Spot{scale_.Column(km), LineOf(TrackAt(track))};
  }

  // Whether the points at this end of a track, if any, lead onto it.
  [[nodiscard]] bool IsEntered(std::uint32_t track, int km) const {
    return std::ranges::all_of(layout_.points(), [&](const Layout::Points& points) {
      return points.branch() != track || points.place().km() != km ||
             scene_.StateOf(points.element()) == points.to_branch();
    });
  }

  void Slant(Spot a, Spot b, bool set) {
    const int rise = std::abs(b.y - a.y);
    const char32_t sign = (b.x > a.x) == (b.y > a.y) ? U'╲' : U'╱';
    for (int step = 1; step < rise; ++step) {
      const int x = a.x + (b.x - a.x) * step / rise;
      cells_[a.y + (b.y > a.y ? step : -step)][x] = {sign, set ? Style::kBold : Style::kDim};
    }
  }

  void DrawTrack(std::uint32_t index) {
    const Layout::Track& track = TrackAt(index);
    if (!scale_.Shows(track.from_km(), track.to_km())) return;
    const auto from_y = LineAtEnd(index, track.from_km());
    const auto to_y = LineAtEnd(index, track.to_km());
    if (!from_y || !to_y) return;
    const Spot from{scale_.Column(track.from_km()), *from_y};
    const Spot to{scale_.Column(track.to_km()), *to_y};
    if (!track.has_row()) return Slant(from, to, IsEntered(index, track.from_km()));

    const int y = LineOf(track);
    const int onward = scale_.RunsRight(v1::DIRECTION_UP) ? 1 : -1;
    const Spot first{from.x + onward * std::abs(y - from.y), y};
    const Spot last{to.x - onward * std::abs(y - to.y), y};
    Slant(from, first, IsEntered(index, track.from_km()));
    Slant(to, last, IsEntered(index, track.to_km()));
    for (int x = first.x; (last.x - x) * onward >= 0; x += onward) cells_[y][x] = {U'─'};
  }

  void DrawPoints(const Layout::Points& points) {
    const auto spot = SpotOf(points.place().track(), points.place().km());
    if (!spot) return;
    const std::string_view lie = scene_.StateOf(points.element());
    cells_[spot->y][spot->x] = lie == "moving"             ? Cell{U'?', Style::kYellow}
                               : lie == points.to_branch() ? Cell{U'●', Style::kBold}
                                                           : Cell{U'○'};
    tags_.push_back({*spot, -1, "w" + points.id(), Style::kDim});
  }

  void DrawCrossing(const Layout::Crossing& crossing) {
    if (!crossing.worked()) return;
    const std::string_view state = scene_.StateOf(crossing.element());
    for (const v1::Place& place : crossing.places()) {
      if (const auto spot = SpotOf(place.track(), place.km())) {
        cells_[spot->y][spot->x] =
            state == "closed" ? Cell{U'╪', Style::kGreen} : Cell{U'╫', Style::kYellow};
      }
    }
  }

  void DrawSignal(const Layout::Signal& signal) {
    if (signal.type() == "distant" || signal.type() == "board") return;
    const std::string_view aspect = scene_.StateOf(signal.element());
    const bool right = scale_.RunsRight(signal.facing());
    const Cell cell = aspect == "stop" ? Cell{right ? U'▷' : U'◁', Style::kRed}
                                       : Cell{right ? U'▶' : U'◀',
                                              aspect == "proceed" ? Style::kGreen : Style::kYellow};
    for (const v1::Place& place : signal.places()) {
      auto spot = SpotOf(place.track(), place.km());
      if (!spot) continue;
      // It stands just short of whatever else is here.
      if (!IsPlainTrack(*spot, 1)) spot->x = std::max(0, spot->x + (right ? -1 : 1));
      cells_[spot->y][spot->x] = cell;
      tags_.push_back({*spot, right ? 1 : -1, signal.id(), cell.style});  // On the driver's right.
    }
  }

  [[nodiscard]] bool IsPlainTrack(Spot from, int length) {
    std::map<int, Cell>& cells = cells_[from.y];
    for (int x = from.x; x < from.x + length; ++x) {
      if (!cells.contains(x) || cells[x].sign != U'─') return false;
    }
    return true;
  }

  // Writes on the nearest stretch of plain track that has room, if there is one close by.
  void Write(Spot near, const std::string& name) {
    constexpr int kFarthest = 8;
    const std::u32string signs = FromUtf8(name);
    const int length = static_cast<int>(signs.size());
    for (int distance = 0; distance <= kFarthest; ++distance) {
      for (int x : {near.x - length / 2 + distance, near.x - length / 2 - distance}) {
        if (!IsPlainTrack({x, near.y}, length)) continue;
        for (const char32_t sign : signs) cells_[near.y][x++] = {sign};
        return;
      }
    }
  }

  [[nodiscard]] bool IsClear(Spot from, int length) const {
    if (from.x < 0 || from.x + length > scale_.columns()) return false;
    const auto line = cells_.find(from.y);
    if (line == cells_.end()) return true;
    const auto next = line->second.lower_bound(from.x - 1);
    return next == line->second.end() || next->first > from.x + length;
  }

  // Some letter of the name stands right above or below its place, or else it is left out.
  void Hang(const Tag& tag) {
    const std::u32string signs = FromUtf8(tag.name);
    const int length = static_cast<int>(signs.size());
    for (const int y : {tag.at.y + tag.side, tag.at.y - tag.side}) {
      for (int shift = 0; shift < length; ++shift) {
        int x = tag.at.x - (length / 2 + shift) % length;
        if (!IsClear({x, y}, length)) continue;
        for (const char32_t sign : signs) cells_[y][x++] = {sign, tag.style};
        return;
      }
    }
  }

  void NameSpoor(const Layout::Spoor& spoor) {
    const v1::Stretch& stretch = spoor.stretch();
    const auto middle = SpotOf(stretch.track(), (stretch.from_km() + stretch.to_km()) / 2);
    const auto same_name = [&](const Layout::Line& line) { return line.id() == spoor.id(); };
    if (middle && std::ranges::none_of(layout_.lines(), same_name)) Write(*middle, spoor.id());
  }

  void NameLine(const Layout::Line& line) {
    const Layout::Track& track = TrackAt(line.in_track());
    if (!track.has_row() || !scale_.Shows(track.from_km(), track.to_km())) return;
    const int far_end = line.inward() == v1::DIRECTION_UP ? track.from_km() : track.to_km();
    Write({scale_.Column(far_end), LineOf(track)}, line.id());
  }

  void DrawTrain(const v1::Train& train) {
    for (const v1::Stretch& stretch : train.occupies()) {
      const Layout::Track& track = TrackAt(stretch.track());
      if (!track.has_row() || !scale_.Shows(stretch.from_km(), stretch.to_km())) continue;
      const auto [left, right] =
          std::minmax({scale_.Column(stretch.from_km()), scale_.Column(stretch.to_km())});
      const int onward = scale_.RunsRight(train.direction()) ? 1 : -1;
      for (int x = left; x <= right; ++x) {
        // The signal that it waits at stays in view.
        const bool waits_here = !train.at_signal().empty() && !IsPlainTrack({x, LineOf(track)}, 1);
        cells_[LineOf(track)][std::max(0, waits_here ? x - onward : x)] = {U'█', Style::kBlue};
      }
    }
  }

  const Scene& scene_;
  const Layout& layout_;
  Scale scale_;
  int lines_per_row_;
  std::vector<Tag> tags_;
  std::map<int, std::map<int, Cell>> cells_;  // By line, then column.
};

}  // namespace

Lines DrawDiagram(const Viewing& viewing, Lettering lettering) {
  constexpr int kWidest = 160;
  const int columns = std::min(viewing.width - 1, kWidest);
  const auto& stations = viewing.scene.description().stations();
  Lines lines;
  for (const v1::Station& station : stations) {
    std::set<int> ends;
    for (const v1::Post& post : station.posts()) {
      if (viewing.post.empty() || viewing.post == post.name()) {
        ends.insert({post.view_from_km(), post.view_to_km()});
      }
    }
    if (ends.empty()) continue;
    if (stations.size() > 1) lines.emplace_back(viewing.say(station.title()), Style::kDim);
    const Scale scale(station.layout(), *ends.begin(), *ends.rbegin(), columns);
    Append(lines, Drawing(viewing.scene, station, scale, lettering).ToLines());
  }
  return lines;
}

Lines DrawDiagramKey(const Viewing& viewing) {
  const auto entry = [&](std::string_view sign, Style style, const char* en, const char* nl) {
    return StyledText(sign, style).Add(" " + viewing.say(en, nl), Style::kDim);
  };
  const Lines entries = {
      entry("█", Style::kBlue, "train", "trein"),
      entry("▷", Style::kRed, "signal at stop", "sein op stop"),
      entry("▶", Style::kGreen, "signal cleared", "sein veilig"),
      entry("○", Style::kPlain, "points (w) lie straight", "wissel (w) rechtdoor"),
      entry("●", Style::kBold, "for the branch", "afleidend"),
      entry("?", Style::kYellow, "moving", "in beweging"),
      entry("╫", Style::kYellow, "road open", "overweg open"),
      entry("╪", Style::kGreen, "road closed", "overweg gesloten"),
  };
  return Flow(StyledText(), entries, viewing.width, 1, 3);
}

}  // namespace seinhuis::terminal
