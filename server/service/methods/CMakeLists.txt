seinhuis_library(methods
  SOURCES audit_filter.cpp audit_methods.cpp context.cpp exercise_methods.cpp housekeeper.cpp
          list_exercises.cpp logbook_words.cpp metrics.cpp read_pool.cpp report.cpp routes.cpp
          seat_methods.cpp server_methods.cpp service.cpp storage_methods.cpp
  USES seinhuis_hosting seinhuis_rpc
  HIDES seinhuis_debrief seinhuis_wire)
target_compile_definitions(seinhuis_methods PUBLIC SEINHUIS_VERSION="${PROJECT_VERSION}")
