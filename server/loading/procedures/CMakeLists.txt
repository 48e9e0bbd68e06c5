seinhuis_library(load_procedures SOURCES load_procedures.cpp read_duties.cpp station_names.cpp
  USES seinhuis_station
  HIDES seinhuis_exercise seinhuis_load_station seinhuis_yaml)
