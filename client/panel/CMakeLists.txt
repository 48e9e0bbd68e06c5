# The panel is bundled from a copy in the build tree, so that the source tree is never written to.
find_program(NPM npm REQUIRED)
find_program(NODE node REQUIRED)
find_program(PROTOC protoc REQUIRED)

set(here ${CMAKE_CURRENT_SOURCE_DIR})
set(output ${PROJECT_BINARY_DIR}/share/seinhuis/panel)
set(manual ${PROJECT_SOURCE_DIR}/docs/manual)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/* static/* tools/* ${manual}/*)
file(GLOB protos CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/proto/seinhuis/v1/*.proto)

add_custom_command(OUTPUT packages.stamp
  COMMAND ${CMAKE_COMMAND} -E copy ${here}/package.json ${here}/package-lock.json ${here}/.npmrc .
  COMMAND ${NPM} ci --omit=dev --prefer-offline --loglevel=error
  COMMAND ${CMAKE_COMMAND} -E touch packages.stamp
  DEPENDS package.json package-lock.json
  COMMENT "Installing the panel's packages"
  VERBATIM)

add_custom_command(OUTPUT ${output}/index.html
  COMMAND ${CMAKE_COMMAND} -E rm -rf src static tools
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${here}/src src
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${here}/static static
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${here}/tools tools
  COMMAND ${CMAKE_COMMAND} -E copy ${here}/tsconfig.json .
  COMMAND ${NODE} tools/generate.js ${PROJECT_SOURCE_DIR}/proto ${PROTOC}
  COMMAND ${NODE} tools/bundle.js ${output} ${manual}
  DEPENDS ${CMAKE_CURRENT_BINARY_DIR}/packages.stamp tsconfig.json ${sources} ${protos}
          ${PROJECT_SOURCE_DIR}/proto/language/dutch_states.inc
  COMMENT "Bundling the panel"
  VERBATIM)

add_custom_target(seinhuis_panel ALL DEPENDS ${output}/index.html)
install(DIRECTORY ${output} DESTINATION share/seinhuis COMPONENT server)
