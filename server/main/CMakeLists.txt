find_package(CLI11 CONFIG REQUIRED)

add_executable(seinhuis-server backup.cpp demo.cpp installation.cpp main.cpp network.cpp serve.cpp token.cpp)
target_link_libraries(seinhuis-server PRIVATE
  seinhuis_check seinhuis_grpc seinhuis_lessons seinhuis_methods seinhuis_proof seinhuis_rehearse
  seinhuis_simulate seinhuis_tls seinhuis_web seinhuis_wire CLI11::CLI11)

# The build folder is laid out as an installation is, so the program finds its data in one way.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/seinhuis)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/stations ${PROJECT_BINARY_DIR}/share/seinhuis/stations SYMBOLIC)
target_link_libraries(seinhuis-server PRIVATE seinhuis_allocator)
