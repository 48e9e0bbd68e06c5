seinhuis_library(interlocking
  SOURCES condition.cpp explain.cpp gesture.cpp helpful.cpp lookup.cpp refusal.cpp search.cpp
          step.cpp
  USES seinhuis_language)
