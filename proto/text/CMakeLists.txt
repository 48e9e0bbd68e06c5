seinhuis_library(text SOURCES encoding.cpp words.cpp)
