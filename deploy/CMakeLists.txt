# The server finds its stations and panel at ../share/seinhuis, so the tree can stand anywhere.
install(TARGETS seinhuis-server COMPONENT server)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/stations DESTINATION share/seinhuis COMPONENT server)
install(FILES seinhuis.service DESTINATION lib/systemd/system COMPONENT server)
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION share/doc/seinhuis-server
  COMPONENT server OPTIONAL)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION share/doc/seinhuis-server COMPONENT server)
# Where the manual's links expect them.
install(DIRECTORY ${PROJECT_SOURCE_DIR}/proto/seinhuis/v1
  DESTINATION share/doc/seinhuis-server/proto/seinhuis COMPONENT server)
install(PROGRAMS ${PROJECT_SOURCE_DIR}/client/example/seat.py
  DESTINATION share/doc/seinhuis-server/client/example COMPONENT server)

set(CPACK_GENERATOR DEB)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_COMPONENTS_ALL server client)
set(CPACK_PACKAGE_CONTACT "The Seinhuis project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Networked signal box trainer")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/packages)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)

set(CPACK_DEBIAN_SERVER_DESCRIPTION "The server, with its stations, exercises and browser panel.")
set(CPACK_DEBIAN_SERVER_PACKAGE_RECOMMENDS "berkeley-abc, seinhuis-client")
file(GLOB CPACK_DEBIAN_SERVER_PACKAGE_CONTROL_EXTRA CONFIGURE_DEPENDS debian/*)
set(CPACK_DEBIAN_CLIENT_DESCRIPTION "The terminal client, for trainees and instructors.")

include(CPack)
