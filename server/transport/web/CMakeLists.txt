find_package(Boost 1.81 CONFIG REQUIRED)
find_package(OpenSSL 3 REQUIRED)
find_package(Threads REQUIRED)

seinhuis_library(site SOURCES panel_files.cpp site.cpp USES seinhuis_rpc HIDES seinhuis_wire)

seinhuis_library(web SOURCES connection.cpp socket.cpp web_server.cpp
  USES seinhuis_rpc seinhuis_tls
  HIDES seinhuis_runtime seinhuis_site seinhuis_wire Boost::headers OpenSSL::SSL Threads::Threads)
# Optimising Beast any further doubles the time that it takes to compile.
target_compile_options(seinhuis_web PRIVATE $<$<CONFIG:Release>:-O1>)
