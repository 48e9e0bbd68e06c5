#include "server/transport/runtime/log.h"

#include <spdlog/async.h>
#include <spdlog/sinks/stdout_sinks.h>
#include <spdlog/spdlog.h>

#include <algorithm>

namespace seinhuis::runtime {
namespace {

constexpr const char* kLogger = "seinhuis";
constexpr std::size_t kMostWaitingLines = 2048;

void Log(spdlog::level::level_enum level, std::string_view event, LogFields fields) {
  const auto logger = spdlog::get(kLogger);
  if (logger && logger->should_log(level)) logger->log(level, FormatLogLine(event, fields));
}

bool IsBare(std::string_view value) {
  return !value.empty() && std::ranges::all_of(value, [](char c) {
    return c > ' ' && c <= '~' && c != '"' && c != '=' && c != '\\';
  });
}

}  // namespace

void StartLog(LogLevel level) {
  if (level == LogLevel::kOff) return;
  spdlog::init_thread_pool(kMostWaitingLines, 1);
  const auto logger = spdlog::create_async_nb<spdlog::sinks::stderr_sink_mt>(kLogger);
  logger->set_pattern("time=%Y-%m-%dT%H:%M:%S.%eZ level=%l %v", spdlog::pattern_time_type::utc);
  logger->set_level(level == LogLevel::kInfo      ? spdlog::level::info
                    : level == LogLevel::kWarning ? spdlog::level::warn
                                                  : spdlog::level::err);
}

void StopLog() { spdlog::shutdown(); }

void LogInfo(std::string_view event, LogFields fields) { Log(spdlog::level::info, event, fields); }

void LogWarning(std::string_view event, LogFields fields) {
  Log(spdlog::level::warn, event, fields);
}

void LogError(std::string_view event, LogFields fields) { Log(spdlog::level::err, event, fields); }

std::string FormatLogLine(std::string_view event, LogFields fields) {
  std::string line = fmt::format("event={}", event);
  for (const auto& [key, value] : fields) {
    line += IsBare(value) ? fmt::format(" {}={}", key, value) : fmt::format(" {}={:?}", key, value);
  }
  return line;
}

}  // namespace seinhuis::runtime
