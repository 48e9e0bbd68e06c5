seinhuis_library(load_station
  SOURCES load_station.cpp modules.cpp phrase.cpp read_derived.cpp read_elements.cpp
          read_lineside.cpp read_locks.cpp read_motion.cpp read_rules.cpp read_track.cpp
          settle_order.cpp station_draft.cpp station_folder.cpp trigger.cpp values.cpp
  USES seinhuis_station
  HIDES seinhuis_railway seinhuis_yaml)
