seinhuis_library(text SOURCES clock.cpp csv.cpp encoding.cpp words.cpp)
