find_package(nlohmann_json CONFIG REQUIRED)

seinhuis_library(simulate
  SOURCES simulate_command.cpp simulation.cpp
  USES seinhuis_exercise
  HIDES seinhuis_catalogue seinhuis_robots nlohmann_json::nlohmann_json)
