seinhuis_library(marks SOURCES mark.cpp USES seinhuis_debrief)
