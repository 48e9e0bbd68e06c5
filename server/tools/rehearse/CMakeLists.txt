find_package(nlohmann_json CONFIG REQUIRED)
find_package(Threads REQUIRED)

seinhuis_library(rehearse
  SOURCES bookings.cpp cases.cpp clean_run.cpp incidents.cpp judge.cpp possible_slips.cpp
          rehearsal.cpp rehearsal_file.cpp rehearse_command.cpp replay.cpp report.cpp run.cpp
          slip.cpp
  USES seinhuis_debrief seinhuis_robots
  HIDES seinhuis_catalogue seinhuis_load_station seinhuis_yaml nlohmann_json::nlohmann_json
        Threads::Threads)
