seinhuis_library(wire SOURCES wire.cpp HIDES seinhuis_text)
