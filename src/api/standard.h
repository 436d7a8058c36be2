// Lua's standard library.
#pragma once

#include <lua.h>

// Like luaL_openlibs, but mends the functions with which a sound script could crash the process.
// Call it near the bottom of the C stack.
void api_open_standard_library(lua_State *L);
