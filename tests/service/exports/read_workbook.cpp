#include "tests/service/exports/read_workbook.h"

#include <nlohmann/json.hpp>
#include <stdexcept>

#include "tests/support/process.h"
#include "tests/support/scratch.h"

namespace seinhuis::exports {
namespace {

constexpr const char* kReader = R"(
import json, sys, openpyxl
def show(cell):
    if cell.value is None: return ""
    return f"{'formula' if cell.data_type == 'f' else type(cell.value).__name__}:{cell.value}"
book = openpyxl.load_workbook(sys.argv[1])
print(json.dumps({sheet.title: [[show(cell) for cell in row] for row in sheet] for sheet in book}))
)";

}  // namespace

std::map<std::string, TypedRows> ReadWorkbook(std::string_view bytes) {
  const support::Scratch scratch;
  // Debian's own Python is the one that has its packages.
  const support::Finished read =
      support::RunProgram({"/usr/bin/python3", "-c", kReader, scratch.Write("book.xlsx", bytes)});
  if (read.status != 0) throw std::runtime_error("the workbook cannot be read: " + read.err);
  return nlohmann::json::parse(read.out).get<std::map<std::string, TypedRows>>();
}

}  // namespace seinhuis::exports
