seinhuis_library(text SOURCES clock.cpp encoding.cpp printable.cpp utf8.cpp words.cpp)
