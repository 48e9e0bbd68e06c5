#include "client/terminal/commands/files.h"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <fstream>

#include "client/terminal/session/screen.h"
#include "proto/common/text/printable.h"
#include "proto/common/text/words.h"
#include "proto/common/wire/wire.h"

namespace seinhuis::terminal {

Result<std::string> ReadFile(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  std::string bytes;
  std::array<char, 65536> piece{};
  while (file && bytes.size() <= wire::kMostRequestBytes) {
    file.read(piece.data(), piece.size());
    bytes.append(piece.data(), file.gcount());
  }
  if (bytes.size() > wire::kMostRequestBytes) {
    return Fail(Failure::Kind::kRejected, fmt::format("{} is larger than the limit of {} MB", path,
                                                      wire::kMostRequestBytes >> 20));
  }
  if (!file.eof()) {
    return Fail(Failure::Kind::kUsage,
                fmt::format("cannot read {}: {}", path, std::strerror(errno)));
  }
  return bytes;
}

bool IsFile(const std::string& path) {
  std::error_code ignored;
  return std::filesystem::exists(path, ignored) && !std::filesystem::is_directory(path, ignored);
}

Result<std::vector<std::string>> FilesAt(const std::string& path, std::string_view extension) {
  std::error_code error;
  if (!std::filesystem::is_directory(path, error)) return std::vector{path};
  std::vector<std::string> files;
  std::filesystem::recursive_directory_iterator entry(path, error);
  for (; !error && entry != end(entry); entry.increment(error)) {
    if (SameWord(entry->path().extension().string(), extension)) files.push_back(entry->path());
  }
  if (error) {
    return Fail(Failure::Kind::kUsage, fmt::format("cannot read {}: {}", path, error.message()));
  }
  if (files.empty()) {
    return Fail(Failure::Kind::kUsage, fmt::format("{} holds no *{} file", path, extension));
  }
  std::ranges::sort(files);
  return files;
}

Result<Exit> WriteDocument(const std::string& path, std::string_view bytes) {
  if (path.empty() || path == "-") {
    std::string shown(bytes);
    if (isatty(STDOUT_FILENO) != 0) {
      std::erase(shown, '\r');
      shown = PrintableLines(shown);
    }
    std::fwrite(shown.data(), 1, shown.size(), stdout);
    return Exit::kSuccess;
  }
  std::ofstream file(path, std::ios::binary);
  file << bytes;
  file.close();
  if (!file) return CannotWrite(path);
  return Exit::kSuccess;
}

tl::unexpected<Failure> CannotWrite(std::string_view what) {
  return Fail(Failure::Kind::kRejected,
              fmt::format("cannot write {}: {}", what, std::strerror(errno)));
}

Result<> FlushOutput() {
  if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) return CannotWrite("the output");
  return {};
}

void PrintLine(std::string_view text) { std::puts(Printable(text).c_str()); }

void PrintLines(const Lines& lines) {
  const Abilities abilities = SetUpLocale();
  for (const StyledText& line : lines) std::puts(line.Render(abilities).c_str());
}

int OutputWidth() {
  constexpr int kUnlimited = 100'000;
  return isatty(STDOUT_FILENO) != 0 ? Screen::size().columns : kUnlimited;
}

}  // namespace seinhuis::terminal
