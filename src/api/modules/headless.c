// OpenGL with no display.
#include "platform/headless.h"
#include "api/device.h"

// start() -> a loader for gpu.start; or nil, cause
static int start(lua_State *L) {
    api_check_context(L, false);
    Error error;
    return api_push_loader(L, headless_start(&error), &error);
}

int api_open_headless(lua_State *L) {
    static const luaL_Reg functions[] = {{"start", start}, {NULL, NULL}};
    api_new_library(L, functions);
    return 1;
}
