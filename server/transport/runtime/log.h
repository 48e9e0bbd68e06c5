#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

// The server's log: a line of key=value pairs (logfmt) for each event, on standard error. It never
// blocks a caller; if nobody reads it, the oldest lines are dropped.
namespace seinhuis::runtime {

enum class LogLevel : std::uint8_t { kInfo, kWarning, kError, kOff };
using LogFields = std::initializer_list<std::pair<std::string_view, std::string_view>>;

// Nothing is logged before this is called.
void StartLog(LogLevel level);
// Writes out what is waiting.
void StopLog();

void LogInfo(std::string_view event, LogFields fields = {});
void LogWarning(std::string_view event, LogFields fields = {});
void LogError(std::string_view event, LogFields fields = {});

// `event=seat-taken name="A. Jansen"`. Whatever a value holds, it stays one value on one line.
[[nodiscard]] std::string FormatLogLine(std::string_view event, LogFields fields);

}  // namespace seinhuis::runtime
