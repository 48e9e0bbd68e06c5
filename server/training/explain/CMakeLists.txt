seinhuis_library(explain
  SOURCES explanation.cpp locked_by.cpp locks.cpp needs.cpp part_lists.cpp sentences.cpp
  USES seinhuis_station)
