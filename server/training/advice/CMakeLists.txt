seinhuis_library(advice
  SOURCES after_steps.cpp agenda.cpp agenda_maker.cpp claims.cpp danger.cpp deadlock.cpp
          detour_advice.cpp detours.cpp dispatching.cpp faults.cpp itinerary.cpp job.cpp room.cpp
          safety.cpp stage.cpp station_now.cpp stranded.cpp tidying.cpp timing.cpp
  USES seinhuis_exercise)
