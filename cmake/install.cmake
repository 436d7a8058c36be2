# The installed tree. Its parts find each other by these relative paths, so only the prefix can be chosen.
install(TARGETS moonglade DESTINATION bin)
install(TARGETS moonglade-import DESTINATION libexec/moonglade)
install(DIRECTORY lua materials scripts shaders templates DESTINATION share/moonglade USE_SOURCE_PERMISSIONS)

install(FILES README.md DESTINATION share/doc/moonglade)
install(FILES LICENSE DESTINATION share/doc/moonglade RENAME copyright)
# These are compiled into the program, and their licences ask that their notices go with it.
foreach(library IN ITEMS cglm imgui)
  install(FILES /usr/share/doc/lib${library}-dev/copyright DESTINATION share/doc/moonglade RENAME copyright.${library}
    OPTIONAL)
endforeach()

install(DIRECTORY docs DESTINATION share/doc/moonglade)
# The pages link to these as they lie in the checkout.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/doc_links)
file(CREATE_LINK copyright ${PROJECT_BINARY_DIR}/doc_links/LICENSE SYMBOLIC)
foreach(folder IN ITEMS lua materials scripts shaders)
  file(CREATE_LINK ../../moonglade/${folder} ${PROJECT_BINARY_DIR}/doc_links/${folder} SYMBOLIC)
endforeach()
install(DIRECTORY ${PROJECT_BINARY_DIR}/doc_links/ DESTINATION share/doc/moonglade)

install(FILES packaging/moonglade.desktop DESTINATION share/applications)
install(FILES packaging/moonglade.svg DESTINATION share/icons/hicolor/scalable/apps)

install(CODE "set(MOONGLADE [[$<TARGET_FILE:moonglade>]])")
install(SCRIPT cmake/install_generated.cmake)
