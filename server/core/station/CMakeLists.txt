seinhuis_library(station
  SOURCES moves.cpp reasons.cpp wording_moves.cpp wording_parts.cpp works.cpp
  USES seinhuis_interlocking seinhuis_railway)
