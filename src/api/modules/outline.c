// See scene/outline.h.
#include "scene/outline.h"
#include "api/scene.h"

// find(world) -> a list of { x, y, z }, or nothing if the turntable is empty
static int find(lua_State *L) {
    Outline outline;
    Error error;
    if (!outline_find(api_check(L, 1, &API_WORLD), &outline, &error))
        return api_raise(L, &error);
    if (outline.empty)
        return 0;
    lua_createtable(L, OUTLINE_POINTS, 0);
    for (int i = 0; i < OUTLINE_POINTS; i++) {
        api_push_floats(L, outline.points[i], 3);
        lua_rawseti(L, -2, i + 1);
    }
    return 1;
}

int api_open_outline(lua_State *L) {
    static const luaL_Reg functions[] = {{"find", find}, {NULL, NULL}};
    api_new_library(L, functions);
    return 1;
}
