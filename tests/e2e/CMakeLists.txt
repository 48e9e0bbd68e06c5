find_package(nlohmann_json CONFIG REQUIRED)

seinhuis_test(e2e
  SOURCES audit_test.cpp class_console_test.cpp class_test.cpp commands_test.cpp console_test.cpp
          drill_test.cpp seat_test.cpp storage_test.cpp text_test.cpp working_test.cpp
  USES seinhuis_test_support seinhuis_text nlohmann_json::nlohmann_json)
add_dependencies(e2e_test seinhuis seinhuis-server)
