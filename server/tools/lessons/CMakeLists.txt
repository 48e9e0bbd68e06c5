find_package(nlohmann_json CONFIG REQUIRED)

seinhuis_library(lessons
  SOURCES lesson_trial.cpp scripted_trainee.cpp try_lessons_command.cpp
  USES seinhuis_marks seinhuis_robots
  HIDES seinhuis_catalogue nlohmann_json::nlohmann_json)
