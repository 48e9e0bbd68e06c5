seinhuis_library(methods
  SOURCES assignment_methods.cpp attend_method.cpp audit_filter.cpp audit_methods.cpp
          checklists.cpp context.cpp course_methods.cpp desk_methods.cpp exercise_methods.cpp
          explain_method.cpp housekeeper.cpp list_exercises.cpp logbook_words.cpp metrics.cpp
          read_pool.cpp report.cpp results_methods.cpp roster_methods.cpp routes.cpp
          scenario_for.cpp seat_methods.cpp server_methods.cpp service.cpp storage_methods.cpp typists_names.cpp
  USES seinhuis_classes seinhuis_hosting seinhuis_rpc
  HIDES seinhuis_debrief seinhuis_explain seinhuis_exports seinhuis_wire)
target_compile_definitions(seinhuis_methods PUBLIC SEINHUIS_VERSION="${PROJECT_VERSION}")
