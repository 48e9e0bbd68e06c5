seinhuis_library(csv SOURCES csv.cpp HIDES seinhuis_text)
