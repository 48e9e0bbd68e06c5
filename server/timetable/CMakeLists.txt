seinhuis_library(timetable
  SOURCES csv.cpp read.cpp sheet.cpp time_of_day.cpp timetable.cpp
  HIDES seinhuis_text)
