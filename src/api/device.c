#include "api/device.h"

#include "gpu/gpu.h"
#include "platform/window.h"

#include <math.h>

static const ApiType LOADER = {.name = "loader"};
static GlLoader context_loader;

void api_check_context(lua_State *L, bool for_window) {
    if (context_loader && for_window != window_is_open())
        luaL_error(L, "drawing has already begun %s a window", for_window ? "without" : "in");
}

int api_push_loader(lua_State *L, GlLoader loader, const Error *error) {
    if (!loader)
        return api_push_failure(L, error->message);
    context_loader = loader;
    *api_new(L, &LOADER) = (void *)&context_loader;
    return 1;
}

GlLoader api_check_loader(lua_State *L, int index) {
    return *(GlLoader *)api_check(L, index, &LOADER);
}

void api_need_device(lua_State *L) {
    if (!gpu_info())
        luaL_error(L, "the graphics device has not been started");
}

Rectangle api_rectangle_field(lua_State *L, int table, const char *name) {
    float values[4] = {0};
    api_floats_field(L, table, name, values, 4);
    for (int i = 0; i < 4; i++)
        if (!(fabsf(values[i]) < 1e7f) || (i >= 2 && values[i] < 0))
            luaL_error(L, "%s: %f is out of range", name, (double)values[i]);
    return (Rectangle){(int)values[0], (int)values[1], (int)values[2], (int)values[3]};
}
