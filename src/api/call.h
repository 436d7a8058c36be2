// Calls from Lua into the bindings.
//
// A script's code can run in the middle of a binding: a metamethod when it reads a table, and a finaliser
// whenever Lua allocates. So that no binding need think of it, such code cannot call a second binding, and
// cannot free an object that the first has taken from a handle. It can still change tables: read a field
// once, and keep a string on the stack while it is in use.
#pragma once

#include <lauxlib.h>
#include <stdbool.h>
#include <stdint.h>

// Like luaL_newlib and luaL_setfuncs, with that protection. Functions that use no handle and keep nothing
// in hand may do without it, and those that call back into Lua must.
void api_new_library(lua_State *L, const luaL_Reg *functions);
void api_set_functions(lua_State *L, const luaL_Reg *functions);

// The number of the latest protected call, from 1.
uint64_t api_call_number(void);

// Whether the running C function is in the middle of the protected call with that number.
bool api_interrupts(lua_State *L, uint64_t number);
