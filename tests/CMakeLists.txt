pkg_check_modules(CMOCKA REQUIRED IMPORTED_TARGET cmocka)

# Each unit/NAME.c is one cmocka program.
file(GLOB unit_files CONFIGURE_DEPENDS unit/*.c)
foreach(path IN LISTS unit_files)
  get_filename_component(name ${path} NAME_WE)
  add_executable(test_${name} ${path})
  target_link_libraries(test_${name} PRIVATE core PkgConfig::CMOCKA)
  add_test(NAME unit/${name} COMMAND test_${name})
endforeach()

# Each Lua file in these folders is a script for `moonglade run`.
file(GLOB lua_files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}
  spec/*.lua render/*.lua commands/*.lua window/*.lua)
foreach(path IN LISTS lua_files)
  string(REGEX REPLACE "\\.lua$" "" name ${path})
  add_test(NAME ${name} COMMAND moonglade run run.lua ${path} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
endforeach()

# Only a sanitized build has a leak check to try.
add_subdirectory(sanitizers)
if(MOONGLADE_SANITIZE)
  add_test(NAME sanitizers/leak_check COMMAND test_leak_check)
endif()

# Any misuse of OpenGL fails a test. The time limit only ends one that hangs.
get_directory_property(all_tests TESTS)
set_tests_properties(${all_tests} PROPERTIES ENVIRONMENT MOONGLADE_GL_DEBUG=abort TIMEOUT 2400)

add_subdirectory(support/desktop)
