# The Debian package. dpkg-shlibdeps names the libraries that the programs link to. What they load or start
# while running is the group "run" of tools/packages.txt.
set(package_list ${PROJECT_SOURCE_DIR}/tools/packages.txt)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${package_list})
file(STRINGS ${package_list} run_packages REGEX "^[^# ]+ +run( |$)")
list(TRANSFORM run_packages REPLACE " .*" "")
list(JOIN run_packages ", " CPACK_DEBIAN_PACKAGE_DEPENDS)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)

set(CPACK_GENERATOR DEB)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(MOONGLADE_MAINTAINER "The Moonglade authors" CACHE STRING "Who answers for the Debian package: NAME <ADDRESS>")
set(CPACK_PACKAGE_CONTACT "${MOONGLADE_MAINTAINER}")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "scene renderer and material sandbox, scripted in Lua")
set(CPACK_PACKAGE_DESCRIPTION
  "Scenes, materials and the render pipeline are short Lua and GLSL files, and
saving one updates the running picture. Moonglade also draws stills,
turntables and contact sheets, and needs no display or GPU for that.")
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
  OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
include(CPack)
