seinhuis_library(catalogue
  SOURCES catalogue.cpp file_cache.cpp read_course.cpp read_cues.cpp read_exercise.cpp read_lesson.cpp
          read_timetable.cpp
  USES seinhuis_exercise
  HIDES seinhuis_load_procedures seinhuis_load_station seinhuis_marks seinhuis_yaml)
