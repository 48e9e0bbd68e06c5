#pragma once

#include <array>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "proto/common/text/text.h"
#include "server/core/exercise/journey.h"
#include "server/core/exercise/scenario.h"

// What an exercise came to, by name and ready to print. See docs/debrief.md.
namespace seinhuis::debrief {

using Duration = std::chrono::milliseconds;

// A record of the journal.
struct Citation {
  std::uint64_t seq = 0;
  ExerciseTime time{0};
};

struct Finding {
  enum class Type : std::uint8_t {
    kIncident,
    kHazard,
    kSkipped,
    kOutOfOrder,
    kSeal,
    kRefused,
    kSlowAnswer,
    kRoadShut,
    kDelay,
    kWrongRoute,
    kTakenBack,
    kOrder,
    kUncalledFor,
  };
  static constexpr std::size_t kTypeCount = 13;

  enum class Weight : std::uint8_t { kDangerous, kFault, kUntidy };  // The worst comes first.

  // Of a finding about time.
  struct Loss {
    std::string by;    // The post that rang, the schel or the crossing; empty for a train.
    Duration time{0};  // What is put down to the operator.
  };

  Type type{};
  Citation record;
  std::string train;  // May be empty.
  Text what;          // A sentence without a full stop.
  Text rule;
  std::optional<Weight> weight;  // Without one, that which is usual for its type.
  std::optional<Loss> loss;      // A debrief that an earlier version stored has none.
};

[[nodiscard]] Finding::Weight WeightOf(const Finding& finding);

// Lengths of time of one sort.
struct Spells {
  int count = 0;
  Duration total{0};
  Duration longest{0};

  void Add(Duration spell);
};

// One person, or robot, at one post.
struct Operator {
  static constexpr std::size_t kMostListed = 1000;

  std::string post;  // "station.POST"; empty for what no operator brought about.
  Text title;
  std::string name;  // Empty while nobody had the post.
  bool robot = false;

  int actions = 0;
  Spells answers;  // To bells.
  Spells road_shut;
  Spells delay;  // That trains stood while this post had the next step.

  std::array<int, Finding::kTypeCount> counts{};
  std::vector<Finding> findings;  // In the journal's order; only the worst `kMostListed`.

  // Sound alternatives to the usual way, which are held against nobody.
  int note_count = 0;
  std::vector<Finding> notes;  // In the journal's order; only the first `kMostListed`.

  int right = 0;         // Those of the actions that were called for.
  int trains = 0;        // That they worked, and that were sent on,
  int clean_trains = 0;  // and those of them that none of the findings names.
  int hints = 0;         // Periods of ten minutes in which the coach was asked.

  std::vector<Text> routes;  // Over which a train ran by a procedure that this post has a part in.

  [[nodiscard]] int FindingCount() const;
};

// The time-distance graph of one station.
struct Graph {
  static constexpr std::chrono::hours kLongest{24};  // What happens later is not drawn.

  struct Point {
    ExerciseTime time{0};
    Metres km = 0;
  };
  struct Run {
    std::string train;
    std::vector<Point> points;  // Of its head.
  };
  struct Box {
    std::string post;  // "station.POST"
    Metres km = 0;
  };
  struct Closure {
    Metres km = 0;
    ExerciseTime from{0};
    ExerciseTime to{0};
  };

  Text title;
  Metres from = 0;
  Metres to = 0;
  std::vector<Box> boxes;
  std::vector<Run> runs;
  std::vector<Closure> closures;  // Of worked crossings.
};

// A part of the railway that was out of order.
struct FaultSpell {
  Text thing;  // "points 3A"
  ExerciseTime from{0};
  std::optional<ExerciseTime> repaired;
};

// The coach was switched on or off.
struct CoachSwitch {
  ExerciseTime time{0};
  bool on = false;
};

struct Debrief {
  std::string exercise;  // Its id.
  Text title;
  ExerciseTime start{0};
  ExerciseTime end{0};
  std::uint64_t last_seq = 0;
  std::string head;  // Of the hash chain at `last_seq`, in hexadecimal.
  // The first record that did not come out as journalled, or 0. The debrief stops before it.
  std::uint64_t diverged_at = 0;

  Tally trains;
  std::vector<Operator> operators;  // People first.
  std::vector<Graph> graphs;

  // A debrief that an earlier version stored has none of what follows.
  // The first and the last day on which the railway ran, as "2026-05-17".
  std::string first_day;
  std::string last_day;
  std::optional<int> fault_count;
  std::vector<FaultSpell> faults;  // In order; only the first `Operator::kMostListed`.
  // The first is how the exercise began, and each later one a change.
  std::vector<CoachSwitch> coach;

  [[nodiscard]] int FindingCount() const;
};

enum class Language : std::uint8_t { kEnglish, kDutch };

[[nodiscard]] std::string RenderText(const Debrief& debrief, Language language);
// A row for each finding and each measure. No cell is a formula to a spreadsheet.
[[nodiscard]] std::string RenderCsv(const Debrief& debrief, Language language);
// One page without scripts that needs nothing else. It has an inline style sheet.
[[nodiscard]] std::string RenderHtml(const Debrief& debrief, Language language);

// As the CSV and a stored debrief spell them: "out-of-order", "dangerous".
[[nodiscard]] std::string_view NameOf(Finding::Type type);
[[nodiscard]] std::string_view NameOf(Finding::Weight weight);

}  // namespace seinhuis::debrief
