#include "server/service/exports/results_file.h"

#include "proto/common/text/printable.h"
#include "proto/common/text/utf8.h"
#include "proto/common/text/words.h"
#include "server/service/exports/results_sheets.h"
#include "server/service/exports/results_text.h"
#include "server/service/exports/xlsx.h"

namespace seinhuis::exports {
namespace {

constexpr std::size_t kMostFileNameBytes = 200;

// "results-Monday-evening", without what some file system does not allow.
std::string FileStem(const v1::Results& results, const Wording& say) {
  const std::string title = say("results ", "resultaten ") + Printable(results.class_name());
  return Join(Split(CutUtf8(title, kMostFileNameBytes), R"( ./\:*?"<>|)"), "-");
}

}  // namespace

rpc::Result<v1::File> RenderResults(const v1::Results& results,
                                    v1::ExportResultsRequest::Format format,
                                    std::string_view language) {
  const Wording say(language);
  const auto file = [&](std::string content, const char* extension) {
    v1::File made;
    made.set_name(FileStem(results, say) + extension);
    made.set_content(std::move(content));
    return made;
  };
  switch (format) {
    case v1::ExportResultsRequest::FORMAT_UNSPECIFIED:
    case v1::ExportResultsRequest::FORMAT_TEXT:
      return file(ResultsAsText(results, say), ".txt");
    case v1::ExportResultsRequest::FORMAT_CSV:
      return file(WriteCsv(ResultsForCsv(results, say)), ".csv");
    case v1::ExportResultsRequest::FORMAT_XLSX: {
      auto workbook = WriteXlsx(ResultsForWorkbook(results, say));
      if (!workbook) return tl::unexpected(workbook.error().In(language));
      return file(std::move(*workbook), ".xlsx");
    }
    default:
      return rpc::Fail(
          rpc::Code::kInvalidArgument,
          say("results come as text, CSV or xlsx", "resultaten zijn er als tekst, CSV of xlsx"));
  }
}

}  // namespace seinhuis::exports
