find_package(nlohmann_json CONFIG REQUIRED)

seinhuis_test(rehearse
  SOURCES bundled_test.cpp command_test.cpp incidents_test.cpp judge_test.cpp slips_test.cpp
  USES seinhuis_catalogue seinhuis_rehearse seinhuis_test_support nlohmann_json::nlohmann_json)
