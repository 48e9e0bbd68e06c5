seinhuis_library(station
  SOURCES moves.cpp wording_moves.cpp wording_parts.cpp
  USES seinhuis_interlocking seinhuis_railway)
