seinhuis_library(language
  SOURCES complete.cpp decimal.cpp drill.cpp dutch_states.cpp format.cpp grammar.cpp kind.cpp
          mistake.cpp parse.cpp pattern.cpp sentence.cpp
  USES seinhuis_text)
