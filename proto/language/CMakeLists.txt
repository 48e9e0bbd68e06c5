seinhuis_library(language SOURCES kind.cpp USES seinhuis_text)
