seinhuis_library(station SOURCES moves.cpp USES seinhuis_interlocking seinhuis_railway)
