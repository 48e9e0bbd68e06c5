find_package(nlohmann_json CONFIG REQUIRED)

seinhuis_library(hosting
  SOURCES commands.cpp drill.cpp gallery.cpp host.cpp lanes.cpp picture.cpp proceedings.cpp recall.cpp
          recent_commands.cpp registry.cpp repertoire.cpp seating.cpp standing.cpp stored.cpp
  USES seinhuis_access seinhuis_catalogue seinhuis_journal seinhuis_robots seinhuis_runtime
       seinhuis_views
  HIDES nlohmann_json::nlohmann_json)
