find_package(nlohmann_json CONFIG REQUIRED)

seinhuis_library(tracking
  SOURCES judge.cpp judge_dangers.cpp judge_messages.cpp judge_routes.cpp judge_steps.cpp
          lesson_steps.cpp omissions.cpp plans.cpp plans_progress.cpp route_fit.cpp
          tracked_exercise.cpp tracker.cpp tracker_save.cpp
  USES seinhuis_advice
  HIDES nlohmann_json::nlohmann_json)
