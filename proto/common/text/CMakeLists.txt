seinhuis_library(text SOURCES clock.cpp encoding.cpp words.cpp)
