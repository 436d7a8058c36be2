#include "api/handle.h"

#include "api/call.h"

#include <limits.h>

typedef struct {
    void *object;
    uint64_t last_call; // that took the object from the handle
    bool released;
} Handle;

// An object in use is left to the collector, which calls this again for a handle whose metatable is set anew.
static int release(lua_State *L) {
    const ApiType *type = lua_touserdata(L, lua_upvalueindex(1));
    Handle *handle = luaL_checkudata(L, 1, type->name);
    handle->released = true;
    if (api_interrupts(L, handle->last_call)) {
        lua_settop(L, 1);
        luaL_setmetatable(L, type->name);
        return 0;
    }
    void *object = handle->object;
    handle->object = NULL;
    if (object && type->destroy)
        type->destroy(object);
    return 0;
}

static void push_metatable(lua_State *L, const ApiType *type) {
    if (luaL_getmetatable(L, type->name) == LUA_TTABLE)
        return;
    lua_pop(L, 1);
    lua_newtable(L);
    lua_newtable(L);
    if (type->methods)
        api_set_functions(L, type->methods);
    if (type->queries)
        luaL_setfuncs(L, type->queries, 0);
    lua_pushlightuserdata(L, (void *)type);
    lua_pushcclosure(L, release, 1);
    lua_pushvalue(L, -1);
    lua_setfield(L, -4, "__gc");
    lua_pushvalue(L, -1);
    lua_setfield(L, -4, "__close");
    lua_setfield(L, -2, "release");
    lua_setfield(L, -2, "__index");
    lua_pushstring(L, type->name);
    lua_pushvalue(L, -1);
    lua_setfield(L, -3, "__name");
    lua_setfield(L, -2, "__metatable");
    // Only now, so that running out of memory leaves no half-made one behind.
    lua_pushvalue(L, -1);
    lua_setfield(L, LUA_REGISTRYINDEX, type->name);
}

void **api_new(lua_State *L, const ApiType *type) {
    Handle *handle = lua_newuserdatauv(L, sizeof *handle, 1);
    *handle = (Handle){0};
    push_metatable(L, type);
    lua_setmetatable(L, -2);
    return &handle->object;
}

void *api_check(lua_State *L, int index, const ApiType *type) {
    Handle *handle = luaL_checkudata(L, index, type->name);
    if (handle->released || !handle->object) {
        luaL_error(L, "this %s has been released", type->name);
        __builtin_unreachable();
    }
    handle->last_call = api_call_number();
    return handle->object;
}

void *api_test(lua_State *L, int index, const ApiType *type) {
    return luaL_testudata(L, index, type->name) ? api_check(L, index, type) : NULL;
}

void *api_take(lua_State *L, int index, const ApiType *type) {
    void *object = api_check(L, index, type);
    ((Handle *)lua_touserdata(L, index))->object = NULL;
    return object;
}

void api_keep(lua_State *L, int keeper, int index) {
    keeper = lua_absindex(L, keeper);
    index = lua_absindex(L, index);
    if (lua_getiuservalue(L, keeper, 1) == LUA_TNIL) {
        lua_pop(L, 1);
        lua_newtable(L);
        lua_pushvalue(L, -1);
        lua_setiuservalue(L, keeper, 1);
    }
    lua_pushvalue(L, index);
    lua_rawseti(L, -2, (lua_Integer)lua_rawlen(L, -2) + 1);
    lua_pop(L, 1);
}

void api_weigh(lua_State *L, size_t bytes) {
    size_t kilobytes = bytes / 1024;
    if (kilobytes > 0)
        lua_gc(L, LUA_GCSTEP, kilobytes < INT_MAX ? (int)kilobytes : INT_MAX);
}
