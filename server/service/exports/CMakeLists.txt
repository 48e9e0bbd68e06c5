find_library(XLSXWRITER_LIBRARY xlsxwriter REQUIRED)

seinhuis_library(exports
  SOURCES results_file.cpp results_sheets.cpp results_text.cpp sheet.cpp wording.cpp xlsx.cpp
  USES seinhuis_messages seinhuis_rpc
  HIDES seinhuis_csv seinhuis_text ${XLSXWRITER_LIBRARY})
