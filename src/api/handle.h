// C objects as Lua holds them.
#pragma once

#include <lauxlib.h>
#include <stddef.h>

// Every handle also has :release() and can be a <close> variable.
typedef struct {
    const char *name;
    const luaL_Reg *methods;       // may be NULL
    void (*destroy)(void *object); // NULL for an object that is static
    const luaL_Reg *queries;       // methods that need none of the protection in call.h; may be NULL
} ApiType;

// Pushes an empty handle and returns the place for its object. Make the handle before the object, so
// that an error between the two leaks nothing.
void **api_new(lua_State *L, const ApiType *type);

// The object behind a handle, which lives at least until the binding returns. Raises for another type and
// for a released handle.
__attribute__((returns_nonnull)) void *api_check(lua_State *L, int index, const ApiType *type);

// Like api_check, but gives NULL for a value of another type.
void *api_test(lua_State *L, int index, const ApiType *type);

// Like api_check, but the caller now owns the object, and its handle counts as released.
void *api_take(lua_State *L, int index, const ApiType *type);

// Has a handle, or another userdata, keep the value at `index` alive. The list of them is its user value.
void api_keep(lua_State *L, int keeper, int index);

// Tells the collector of memory that a new handle holds outside Lua, so that garbage goes in time.
void api_weigh(lua_State *L, size_t bytes);
