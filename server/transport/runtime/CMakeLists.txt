find_package(Boost 1.81 CONFIG REQUIRED)
find_package(spdlog CONFIG REQUIRED)
find_package(Threads REQUIRED)

seinhuis_library(runtime SOURCES listener.cpp log.cpp idle_tasks.cpp runtime.cpp
  HIDES Boost::headers spdlog::spdlog Threads::Threads)
