# Only a sanitized build makes these. Others still list the files, for clang-tidy.
add_library(test_loaded_late MODULE loaded_late.c)
add_executable(test_leak_check leak_check.c)
target_link_libraries(test_leak_check PRIVATE core PkgConfig::CMOCKA ${CMAKE_DL_LIBS})
target_compile_definitions(test_leak_check PRIVATE LOADED_LATE="$<TARGET_FILE:test_loaded_late>")
add_dependencies(test_leak_check test_loaded_late)

if(NOT MOONGLADE_SANITIZE)
  set_target_properties(test_loaded_late test_leak_check PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
