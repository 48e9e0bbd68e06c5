seinhuis_test(terminal SOURCES display_test.cpp endpoint_test.cpp text_test.cpp
  USES seinhuis_terminal_display seinhuis_terminal_link)
