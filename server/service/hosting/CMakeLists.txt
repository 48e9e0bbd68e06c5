find_package(ICU REQUIRED COMPONENTS i18n uc)
find_package(nlohmann_json CONFIG REQUIRED)

seinhuis_library(hosting
  SOURCES assess.cpp attendance.cpp attention.cpp broadcaster.cpp commands.cpp drill.cpp ending.cpp
          exercise_clock.cpp hint_log.cpp host.cpp journal_json.cpp lesson_end.cpp look_alike.cpp
          message_json.cpp operator_name.cpp own_pace.cpp recent_commands.cpp recorder.cpp
          recoverable_state.cpp registry.cpp rerun.cpp restore.cpp rewind.cpp scenario_cache.cpp
          seat_rate_limiter.cpp seating.cpp summary_cache.cpp updates.cpp verify_journal.cpp
  USES seinhuis_access seinhuis_catalogue seinhuis_debrief seinhuis_journal seinhuis_robots
       seinhuis_rpc seinhuis_runtime seinhuis_views
  HIDES ICU::i18n ICU::uc nlohmann_json::nlohmann_json)
