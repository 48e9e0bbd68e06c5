find_package(nlohmann_json CONFIG REQUIRED)

seinhuis_test(lessons
  SOURCES course_test.cpp pace_test.cpp steps_test.cpp trial_test.cpp
  USES seinhuis_catalogue seinhuis_lessons seinhuis_test_support nlohmann_json::nlohmann_json)
