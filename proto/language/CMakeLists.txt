seinhuis_library(language
  SOURCES complete.cpp decimal.cpp drill.cpp format.cpp grammar.cpp kind.cpp mistake.cpp parse.cpp
          pattern.cpp sentence.cpp
  USES seinhuis_text)
