find_package(nlohmann_json CONFIG REQUIRED)

seinhuis_test(exports SOURCES read_workbook.cpp results_file_test.cpp sheet_test.cpp
  USES seinhuis_csv seinhuis_exports seinhuis_test_support nlohmann_json::nlohmann_json)
