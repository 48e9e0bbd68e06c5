seinhuis_library(catalogue
  SOURCES catalogue.cpp check.cpp read_cues.cpp read_exercise.cpp read_timetable.cpp shelves.cpp
    warnings.cpp
  USES seinhuis_exercise
  HIDES seinhuis_load_procedures seinhuis_loading seinhuis_procedures seinhuis_proof seinhuis_yaml)
