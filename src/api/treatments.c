#include "api/treatments.h"

#include "api/uniforms.h"

#include <stdlib.h>

static void destroy_treatments(void *treatments) {
    treatments_clear(treatments);
    free(treatments);
}

Treatments *api_read_treatments(lua_State *L, int index) {
    static const ApiType type = {.name = "list of treatments", .destroy = destroy_treatments};
    luaL_checktype(L, index, LUA_TTABLE);
    void **handle = api_new(L, &type);
    lua_toclose(L, -1);
    Treatments *treatments = *handle = allocate(1, sizeof *treatments);
    for (int i = 1; lua_rawgeti(L, index, i) == LUA_TTABLE; i++) {
        int entry = lua_gettop(L);
        Treatment *treatment =
            treatments_add(treatments, api_object_field(L, entry, "program", &API_PROGRAM));
        luaL_argcheck(L, treatment->program, index, "a treatment needs a program");
        treatment->material = api_integer_field(L, entry, "material", 0);
        treatment->positions_only = api_boolean_field(L, entry, "positions_only", false);
        treatment->stencil = api_integer_field(L, entry, "stencil", 0);
        lua_getfield(L, entry, "uniforms");
        api_read_uniforms(L, -1, &treatment->uniforms);
        lua_settop(L, entry - 1);
    }
    return treatments;
}
