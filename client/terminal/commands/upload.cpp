#include "client/terminal/commands/upload.h"

#include <yaml-cpp/yaml.h>

#include "client/terminal/commands/files.h"
#include "proto/common/text/encoding.h"
#include "proto/common/text/utf8.h"
#include "proto/common/text/words.h"

namespace seinhuis::terminal {
namespace {

bool NamesAFile(const std::string& name) {
  const std::string lower = Lower(name);
  return lower.find('/') != std::string::npos || lower.ends_with(".yaml") ||
         lower.ends_with(".yml");
}

Result<v1::File> Upload(const std::string& path) {
  return ReadFile(path).map([&](std::string bytes) {
    const std::string name = path.substr(path.rfind('/') + 1);
    v1::File file;
    file.set_name(DecodeText(name).value_or("file"));
    file.set_content(std::move(bytes));
    return file;
  });
}

// Empty if it names none, or cannot be read that far.
std::string TimetableNamedIn(const v1::File& exercise) {
  try {
    const YAML::Node document = YAML::Load(DecodeText(exercise.content()).value_or(""));
    return document["timetable"].as<std::string>("");
  } catch (const YAML::Exception&) {
    return "";
  }
}

}  // namespace

Result<v1::StartRequest> PrepareStart(const StartOptions& options) {
  v1::StartRequest request;
  request.set_name(FromUtf8OrLatin1(options.name));
  request.set_paused(options.paused);
  if (options.seed) request.set_seed(*options.seed);

  if (!options.timetable.empty()) {
    Result<v1::File> timetable = Upload(options.timetable);
    if (!timetable) return tl::unexpected(timetable.error());
    *request.mutable_timetable() = std::move(*timetable);
  }
  if (!NamesAFile(options.name)) return request;

  const Result<v1::File> exercise = Upload(options.name);
  if (!exercise) return tl::unexpected(exercise.error());
  request.set_name(exercise->name());
  *request.add_files() = *exercise;

  // An exercise file from someone else must not be able to have any file of ours sent.
  const std::string named = request.has_timetable() ? "" : TimetableNamedIn(*exercise);
  const std::string beside =
      options.name.substr(0, options.name.rfind('/') + 1) + named.substr(named.rfind('/') + 1);
  if (!named.empty() && IsFile(beside)) {
    Result<v1::File> timetable = Upload(beside);
    if (!timetable) return tl::unexpected(timetable.error());
    *request.add_files() = std::move(*timetable);
  }
  return request;
}

}  // namespace seinhuis::terminal
