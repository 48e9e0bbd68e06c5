find_package(nlohmann_json CONFIG REQUIRED)

seinhuis_library(railway
  SOURCES authority.cpp driver.cpp event.cpp finish_leg.cpp layout.cpp look_ahead.cpp motion.cpp
          occupied_track.cpp placing.cpp queue.cpp railway.cpp requests.cpp save.cpp
          sections.cpp track_map.cpp view.cpp way.cpp
  USES seinhuis_language seinhuis_text
  HIDES nlohmann_json::nlohmann_json)
