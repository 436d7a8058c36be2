// Watching files. A change ends the window's wait. See platform/watcher.h.
#include "platform/watcher.h"
#include "api/binding.h"
#include "platform/window.h"

static const ApiType API_WATCHER;

// watcher:watch { path, ... } -> false if the caller has to poll
static int watch(lua_State *L) {
    Watcher *watcher = api_check(L, 1, &API_WATCHER);
    luaL_checktype(L, 2, LUA_TTABLE);
    size_t count = api_list_length(L, 2);
    const char **paths = lua_newuserdatauv(L, count * sizeof *paths, 0);
    for (size_t i = 0; i < count; i++) {
        luaL_argcheck(L, lua_rawgeti(L, 2, (lua_Integer)i + 1) == LUA_TSTRING, 2, "expected a list of paths");
        paths[i] = lua_tostring(L, -1);
        lua_pop(L, 1);
    }
    lua_pushboolean(L, watcher_watch(watcher, paths, count));
    return 1;
}

// watcher:take_change() -> whether anything happened since the last call
static int take_change(lua_State *L) {
    lua_pushboolean(L, watcher_take_change(api_check(L, 1, &API_WATCHER)));
    return 1;
}

static void destroy(void *watcher) {
    watcher_free(watcher);
}

static const luaL_Reg METHODS[] = {{"watch", watch}, {"take_change", take_change}, {NULL, NULL}};
static const ApiType API_WATCHER = {.name = "watcher", .methods = METHODS, .destroy = destroy};

// new() -> watcher
static int new_watcher(lua_State *L) {
    void **handle = api_new(L, &API_WATCHER);
    Error error;
    *handle = watcher_new(window_wake, &error);
    return *handle ? 1 : api_raise(L, &error);
}

int api_open_watcher(lua_State *L) {
    static const luaL_Reg functions[] = {{"new", new_watcher}, {NULL, NULL}};
    api_new_library(L, functions);
    return 1;
}
