#include "tests/stations/control_table.h"

#include <sstream>

#include "proto/common/text/words.h"
#include "server/core/interlocking/lookup.h"
#include "server/loading/station/station_folder.h"

namespace seinhuis {
namespace {

// "KIND ID,ID [STATE]; ..."
std::vector<Setting> ReadSettings(const Logic& logic, PostId post, std::string_view cell) {
  std::vector<Setting> settings;
  for (const std::string& group : Split(Trim(cell), ";")) {
    const std::vector<std::string> words = Split(group);
    const Kind kind = language::ParseKind(words.at(0)).value();
    const auto where = BelongsToPost(kind) ? std::optional(post) : std::nullopt;
    for (const std::string& id : Split(words.at(1), ",")) {
      Setting setting{FindElement(logic, where, kind, id).value()};
      if (words.size() > 2)
        setting.state = FindState(logic.elements[setting.element], words[2]).value();
      settings.push_back(setting);
    }
  }
  return settings;
}

ControlTable::Row ReadRow(const Logic& logic, PostId post, const std::string& line) {
  const std::vector<std::string> cells = Split(line + " ", "|");
  const std::vector<std::string> bars = Split(cells.at(3));
  return {.route = std::string(Trim(cells.at(0))),
          .moves = ReadSettings(logic, post, cells.at(1)),
          .levers = ReadSettings(logic, post, cells.at(2)),
          .bars = {bars.begin(), bars.end()},
          .given = ReadSettings(logic, post, cells.at(4))};
}

}  // namespace

ControlTable ReadControlTable(const std::string& name) {
  std::istringstream file(station::ReadFile("tests/stations/tables/" + name + ".txt").value());
  ControlTable table;
  const Logic& logic = table.station.logic;
  PostId post{};
  for (std::string line; std::getline(file, line);) {
    const std::string value = line.substr(line.find(' ') + 1);
    if (line.starts_with("station ")) {
      table.station = station::LoadStationFolder("stations/" + value, "stations").value();
    } else if (line.starts_with("post ")) {
      post = FindPost(logic, value).value();
    } else if (line.starts_with("levers ")) {
      for (const Setting& lever : ReadSettings(logic, post, value)) {
        table.levers.push_back(lever.element);
      }
    } else if (line.starts_with("pairs ")) {
      table.pairs = std::stoi(value);
    } else if (!line.empty()) {
      table.rows.push_back(ReadRow(logic, post, line));
    }
  }
  return table;
}

}  // namespace seinhuis
