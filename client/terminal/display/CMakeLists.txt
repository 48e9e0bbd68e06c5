seinhuis_library(terminal_display
  SOURCES diagram.cpp fields.cpp frame.cpp news.cpp overview.cpp pages.cpp scale.cpp
          styled_text.cpp trains.cpp window.cpp
  USES seinhuis_terminal_link
  HIDES seinhuis_csv)
