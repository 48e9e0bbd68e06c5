seinhuis_library(interlocking
  SOURCES condition.cpp explain.cpp lookup.cpp refusal.cpp step.cpp
  USES seinhuis_language)
