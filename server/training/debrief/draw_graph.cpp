#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <span>

#include "proto/common/text/clock.h"
#include "server/core/railway/event.h"
#include "server/training/debrief/markup.h"

namespace seinhuis::debrief {
namespace {

using std::chrono::minutes;

constexpr minutes kWidestSheet{120};
constexpr minutes kSheetUnit{10};  // Sheets start and end on a multiple of this.

// In the units of the drawing.
constexpr double kLeft = 110;
constexpr double kTop = 22;
constexpr double kPlotWidth = 870;
constexpr double kPlotHeight = 270;
constexpr double kLineHeight = 14;

// One station over one span of time: time runs to the right, and kilometres rise downwards.
class GraphSheet {
 public:
  GraphSheet(const Graph& graph, ExerciseTime from, ExerciseTime to)
      : graph_(graph), from_(from), to_(to) {}

  // Empty if no train ran.
  [[nodiscard]] std::string Draw(const Debrief& debrief, const Wording& say) const {
    std::string runs;
    for (const Graph::Run& run : graph_.runs) runs += DrawRun(run);
    if (runs.empty()) return "";
    const std::string caption = Escape(
        fmt::format("{}, {} - {}", say(graph_.title), FormatMinute(from_), FormatMinute(to_)));
    // The inner svg cuts off what lies outside the plot.
    return fmt::format(
        "<figure><figcaption>{0}</figcaption>\n"
        "<svg viewBox='{1} {2} 1000 302' role='img' aria-label='{0}'>\n{3}{4}"
        "<svg width='{5}' height='{6}'>\n{7}{8}</svg>\n{9}</svg></figure>\n",
        caption, -kLeft, -kTop, DrawTimes(), DrawBoxes(), kPlotWidth, kPlotHeight, DrawClosures(),
        runs, DrawFindings(debrief, say));
  }

 private:
  [[nodiscard]] double X(ExerciseTime time) const {
    return kPlotWidth * static_cast<double>((time - from_).count()) /
           static_cast<double>((to_ - from_).count());
  }
  [[nodiscard]] double Y(Metres km) const {
    return kPlotHeight * (km - graph_.from) / std::max(1, graph_.to - graph_.from);
  }

  [[nodiscard]] std::string DrawTimes() const {
    const minutes step = to_ - from_ > minutes(60)   ? kSheetUnit
                         : to_ - from_ > minutes(20) ? minutes(5)
                                                     : minutes(1);
    std::string svg =
        fmt::format("<rect class='frame' width='{}' height='{}'/>\n", kPlotWidth, kPlotHeight);
    for (ExerciseTime time = from_; time <= to_; time += step) {
      svg += fmt::format(
          "<path class='grid' d='M{0:.1f} 0v{1}'/><text class='time' x='{0:.1f}' "
          "y='-7'>{2}</text>\n",
          X(time), kPlotHeight, FormatMinute(time));
    }
    return svg;
  }

  [[nodiscard]] std::string DrawBoxes() const {
    std::vector<Graph::Box> boxes = graph_.boxes;
    std::ranges::sort(boxes, {}, &Graph::Box::km);
    std::string svg;
    double label_y = -kLineHeight;
    for (const Graph::Box& box : boxes) {
      label_y = std::max(Y(box.km) + 4, label_y + kLineHeight);
      svg += fmt::format(
          "<path class='box' d='M0 {:.1f}h{}'/><text class='place' x='-8' y='{:.1f}'>"
          "<tspan>{}</tspan> {}</text>\n",
          Y(box.km), kPlotWidth, label_y, Escape(box.post.substr(box.post.find('.') + 1)),
          FormatKm(box.km));
    }
    return svg;
  }

  [[nodiscard]] std::string DrawClosures() const {
    std::string svg;
    for (const Graph::Closure& closure : graph_.closures) {
      if (closure.to < from_ || closure.from > to_) continue;
      svg += fmt::format("<path class='shut' d='M{:.1f} {:.1f}H{:.1f}'/>\n", X(closure.from),
                         Y(closure.km), X(closure.to));
    }
    return svg;
  }

  [[nodiscard]] std::string DrawRun(const Graph::Run& run) const {
    // With one point beyond each edge, so that the line reaches it.
    auto first = std::ranges::upper_bound(run.points, from_, {}, &Graph::Point::time);
    auto last = std::ranges::lower_bound(run.points, to_, {}, &Graph::Point::time);
    if (first == run.points.end() || last == run.points.begin()) return "";
    if (first != run.points.begin()) --first;
    if (last != run.points.end()) ++last;
    const std::span points(first, last);

    std::string line;
    for (const Graph::Point& point : points) {
      line += fmt::format("{:.1f},{:.1f} ", X(point.time), Y(point.km));
    }
    const bool rising = run.points.back().km >= run.points.front().km;
    return fmt::format("<g class='{}'><title>{}</title><polyline points='{}'/>{}</g>\n",
                       rising ? "up" : "down", Escape(run.train), line, DrawNumber(run, points));
  }

  // Along the longest piece of the line that is on the sheet.
  [[nodiscard]] std::string DrawNumber(const Graph::Run& run,
                                       std::span<const Graph::Point> points) const {
    std::array<double, 4> best{};  // Its length, its middle and its angle.
    for (std::size_t i = 1; i < points.size(); ++i) {
      const double x0 = X(points[i - 1].time);
      const double y0 = Y(points[i - 1].km);
      const double dx = X(points[i].time) - x0;
      const double dy = Y(points[i].km) - y0;
      const double x = x0 + dx / 2;
      if (x < 0 || x > kPlotWidth) continue;
      best = std::max(best, {std::hypot(dx, dy), x, std::clamp(y0 + dy / 2, 18.0, kPlotHeight - 18),
                             std::atan2(dy, dx) * 180 / std::numbers::pi});
    }
    const auto [length, x, y, degrees] = best;
    if (length == 0) return "";
    return fmt::format("<text y='-4' transform='translate({:.1f} {:.1f})rotate({:.0f})'>{}</text>",
                       x, y, degrees, Escape(run.train));
  }

  [[nodiscard]] std::string DrawFindings(const Debrief& debrief, const Wording& say) const {
    std::string svg;
    for (const Operator& one : debrief.operators) {
      const auto box = std::ranges::find(graph_.boxes, one.post, &Graph::Box::post);
      if (box == graph_.boxes.end()) continue;
      for (const Finding& finding : one.findings) {
        if (finding.record.time < from_ || finding.record.time >= to_) continue;
        svg += fmt::format(
            "<path class='mark{}' d='M{:.1f} {:.1f}m0-5l5 5-5 5-5-5z'><title>{} "
            "{}</title></path>\n",
            WeightOf(finding) == Finding::Weight::kDangerous ? " grave" : "",
            X(finding.record.time), Y(box->km), FormatClock(finding.record.time),
            Escape(say(finding.what)));
      }
    }
    return svg;
  }

  const Graph& graph_;
  ExerciseTime from_;
  ExerciseTime to_;
};

}  // namespace

std::string DrawGraphs(const Debrief& debrief, const Wording& say) {
  const ExerciseTime from = debrief.start - debrief.start % kSheetUnit;
  const ExerciseTime end = std::min<ExerciseTime>(debrief.end, debrief.start + Graph::kLongest);
  // Sheets of equal width, as few as will do.
  const auto round_up = [](auto amount, auto unit) { return (amount + unit - 1) / unit; };
  const auto units =
      std::max<std::int64_t>(1, round_up((end - from).count(), ExerciseTime(kSheetUnit).count()));
  const minutes width = kSheetUnit * round_up(units, round_up(units, kWidestSheet / kSheetUnit));

  std::string figures;
  for (ExerciseTime time = from; time < end; time += width) {
    for (const Graph& graph : debrief.graphs) {
      figures += GraphSheet(graph, time, time + width).Draw(debrief, say);
    }
  }
  return figures;
}

}  // namespace seinhuis::debrief
