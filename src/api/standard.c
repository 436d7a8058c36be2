#include "api/standard.h"

#include <lauxlib.h>
#include <lualib.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

// A quarter of the usual stack.
enum { DEEPEST_STACK = 2 << 20 };

static uintptr_t stack_start;

static int call_original(lua_State *L) {
    return lua_tocfunction(L, lua_upvalueindex(1))(L);
}

// Lua 5.4.4 loses count of the C stack when one coroutine closes another from a __close.
static int close_coroutine(lua_State *L) {
    if (stack_start - (uintptr_t)__builtin_frame_address(0) > DEEPEST_STACK)
        return luaL_error(L, "C stack overflow");
    return call_original(L);
}

// Unless the state is closed first, jobs may still be at work in the libraries that exit() takes down.
static int exit_process(lua_State *L) {
    if (lua_toboolean(L, 2))
        return call_original(L);
    int status = lua_isboolean(L, 1) ? !lua_toboolean(L, 1) : (int)luaL_optinteger(L, 1, 0);
    fflush(NULL);
    _Exit(status);
}

static void wrap(lua_State *L, const char *library, const char *name, lua_CFunction wrapper) {
    lua_getglobal(L, library);
    lua_getfield(L, -1, name);
    lua_pushcclosure(L, wrapper, 1);
    lua_setfield(L, -2, name);
    lua_pop(L, 1);
}

void api_open_standard_library(lua_State *L) {
    stack_start = (uintptr_t)__builtin_frame_address(0);
    luaL_openlibs(L);
    wrap(L, LUA_COLIBNAME, "close", close_coroutine);
    wrap(L, LUA_OSLIBNAME, "exit", exit_process);
}
