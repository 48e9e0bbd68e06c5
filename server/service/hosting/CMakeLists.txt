find_package(ICU REQUIRED COMPONENTS i18n uc)
find_package(nlohmann_json CONFIG REQUIRED)

seinhuis_library(hosting
  SOURCES assess.cpp ending.cpp rerun.cpp verify_journal.cpp commands.cpp drill.cpp exercise_clock.cpp message_json.cpp broadcaster.cpp host.cpp seat_rate_limiter.cpp updates.cpp recorder.cpp restore.cpp
          recent_commands.cpp registry.cpp scenario_cache.cpp seating.cpp recoverable_state.cpp journal_json.cpp
          look_alike.cpp operator_name.cpp
  USES seinhuis_access seinhuis_catalogue seinhuis_debrief seinhuis_journal seinhuis_robots seinhuis_runtime
       seinhuis_views
  HIDES ICU::i18n ICU::uc nlohmann_json::nlohmann_json)
