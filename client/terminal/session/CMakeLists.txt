find_package(PkgConfig REQUIRED)
pkg_check_modules(LIBEDIT REQUIRED IMPORTED_TARGET libedit)

seinhuis_library(terminal_session
  SOURCES background_queue.cpp console.cpp desk_words.cpp line_editor.cpp participant.cpp piped.cpp
          reply.cpp screen.cpp trainee.cpp wakeup.cpp
  USES seinhuis_terminal_display seinhuis_terminal_link
  HIDES PkgConfig::LIBEDIT)
