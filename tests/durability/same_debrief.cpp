#include "tests/durability/same_debrief.h"

#include <algorithm>
#include <regex>
#include <set>
#include <sstream>
#include <vector>

#include "proto/common/csv/csv.h"

namespace seinhuis::durability {
namespace {

using Cells = std::vector<std::string>;

// The first columns of a debrief.
enum DebriefColumn : std::uint8_t { kPost, kName, kKind, kRecord, kTime, kTrain, kCount };

std::vector<Cells> DebriefRows(std::string text) {
  std::erase(text, '\r');
  if (text.starts_with("\ufeff")) text.erase(0, std::string_view("\ufeff").size());
  std::vector<Cells> rows;
  for (csv::Row& row : csv::Read(text, ',')) rows.push_back(std::move(row.cells));
  return rows;
}

bool IsFindingRow(const Cells& row) {
  const std::string& kind = row.at(kKind);
  return !kind.starts_with("total-") && kind != "kind" && kind != "chain-head";
}

bool IsIncidentOrRefusal(const Cells& row) {
  return row.at(kKind) == "incident" || row.at(kKind) == "refused";
}

// A robot that never acted, or an empty seat, is listed only while something is found about it.
bool IsOperatorRow(const Cells& row) {
  const bool is_person = !row.at(kName).empty() && row.at(kName) != "robot";
  return row.at(kKind) == "total-actions" && (is_person || row.at(kCount) != "0");
}

bool IsRobotsFinding(const Cells& row) { return row.at(kName) == "robot" && IsFindingRow(row); }

// Those columns of the rows that are `wanted`.
std::multiset<Cells> Select(const std::vector<Cells>& rows, bool (*wanted)(const Cells&),
                            const std::vector<DebriefColumn>& columns) {
  std::multiset<Cells> selected;
  for (const Cells& row : rows) {
    if (!wanted(row)) continue;
    Cells cells;
    cells.reserve(columns.size());
    for (const DebriefColumn column : columns) cells.push_back(row.at(column));
    selected.insert(std::move(cells));
  }
  return selected;
}

bool BeginsWithCells(const Cells& row, const Cells& start) {
  return row.size() >= start.size() && std::equal(start.begin(), start.end(), row.begin());
}

// The title, the summary but for the number of findings, and each number of actions.
std::vector<std::string> LastingLines(const std::string& page) {
  const std::regex lasting(
      "^(Debrief: |Nabespreking: |<h1>|(  |<dt>)(Exercise|Oefening|Time|Tijd|Trains|Treinen|"
      "Incidents|Incidenten|Last record|Laatste record|Chain head|Kop van de keten|Actions|"
      "Handelingen)(:|</dt>))");
  std::vector<std::string> lines;
  std::istringstream stream(page);
  for (std::string line; std::getline(stream, line);) {
    if (std::regex_search(line, lasting)) lines.push_back(line);
  }
  return lines;
}

}  // namespace

testing::AssertionResult SameDebriefCsv(const std::string& kept, const std::string& today,
                                        Ending ending) {
  const std::vector<Cells> was = DebriefRows(kept);
  const std::vector<Cells> now = DebriefRows(today);
  const auto failure = [&](const char* what) {
    return testing::AssertionFailure() << what << "\nkept:\n" << kept << "today:\n" << today;
  };
  if (now.empty() || !BeginsWithCells(now.front(), was.front())) return failure("the columns");
  for (const Cells& row : now) {
    if (row.size() != now.front().size()) return failure("a row's length");
    if (row.at(kKind) == "diverged") return failure("it is incomplete");
  }
  if (ending == Ending::kSame && !BeginsWithCells(now.back(), was.back())) {
    return failure("the head of the chain");
  }
  if (Select(now, IsOperatorRow, {kPost, kName, kCount}) !=
      Select(was, IsOperatorRow, {kPost, kName, kCount})) {
    return failure("the operators and their actions");
  }
  if (!std::ranges::includes(Select(now, IsIncidentOrRefusal, {kKind, kRecord, kTime}),
                             Select(was, IsIncidentOrRefusal, {kKind, kRecord, kTime}))) {
    return failure("an incident or a refusal is gone");
  }
  const std::multiset<Cells> blamed_before = Select(was, IsRobotsFinding, {kPost});
  for (const Cells& robot : Select(now, IsRobotsFinding, {kPost})) {
    if (!blamed_before.contains(robot)) return failure("a robot has gained a finding");
  }
  return testing::AssertionSuccess();
}

testing::AssertionResult SameDebriefPage(const std::string& kept, const std::string& kept_csv,
                                         const std::string& today) {
  const auto lacks = [&](const std::string& what) {
    return testing::AssertionFailure() << "'" << what << "' is not in\n" << today;
  };
  const std::vector<std::string> lines = LastingLines(kept);
  if (lines.empty()) return testing::AssertionFailure() << "this is no debrief:\n" << kept;
  for (const std::string& line : lines) {
    if (today.find(line + "\n") == std::string::npos) return lacks(line);
  }
  for (const Cells& row : DebriefRows(kept_csv)) {
    if (IsOperatorRow(row)) {
      for (const std::string& name : {row.at(kName), "(" + row.at(kPost) + ")"}) {
        // A page may spell a name with markup, which is not looked for here.
        if (kept.find(name) != std::string::npos && today.find(name) == std::string::npos) {
          return lacks(name);
        }
      }
    }
    // A record has a line or a cell of its own, or is among the repeats of another.
    if (IsIncidentOrRefusal(row) &&
        !std::regex_search(today, std::regex("( record |<td>| records ([^\n]*, )?)" +
                                             row.at(kRecord) + "[ ,<\n]"))) {
      return lacks("record " + row.at(kRecord));
    }
  }
  return testing::AssertionSuccess();
}

}  // namespace seinhuis::durability
