seinhuis_library(views SOURCES action.cpp description.cpp presenter.cpp record.cpp view.cpp
  USES seinhuis_exercise seinhuis_messages)
