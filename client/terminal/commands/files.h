#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "client/terminal/display/styled_text.h"
#include "client/terminal/link/failure.h"

// The commands' own input and output.
namespace seinhuis::terminal {

// A file that is small enough to send, as it was saved.
[[nodiscard]] Result<std::string> ReadFile(const std::string& path);

[[nodiscard]] bool IsFile(const std::string& path);

// `path` itself; or, for a folder, the files below it that end in `extension`, sorted.
[[nodiscard]] Result<std::vector<std::string>> FilesAt(const std::string& path,
                                                       std::string_view extension);

// To the file; without one to standard output, where a terminal gets it made printable.
[[nodiscard]] Result<Exit> WriteDocument(const std::string& path, std::string_view bytes);

// With errno as the cause.
[[nodiscard]] tl::unexpected<Failure> CannotWrite(std::string_view what);
// Fails if anything that was printed so far has not arrived.
[[nodiscard]] Result<> FlushOutput();

// To standard output, made printable.
void PrintLine(std::string_view text);
void PrintLines(const Lines& lines);

// That of the terminal, or no limit for a file or a pipe.
[[nodiscard]] int OutputWidth();

}  // namespace seinhuis::terminal
