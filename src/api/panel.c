#include "api/panel.h"

#include "ui/ui.h"

#include <math.h>

const char *const API_FONT_NAMES[] = {
    [UI_FONT_TEXT] = "text", [UI_FONT_STRONG] = "strong", [UI_FONT_CODE] = "code", [UI_FONT_COUNT] = NULL};

void api_check_frame(lua_State *L) {
    if (!ui_in_frame())
        luaL_error(L, "the panel is not within a frame");
}

const char *api_widget_id(lua_State *L) {
    api_check_frame(L);
    const char *id = api_tame_text(L, 1);
    luaL_argcheck(L, *id, 1, "an id cannot be empty");
    return id;
}

float api_tame(double value) {
    static const double FARTHEST = 1e6;
    return isnan(value) ? 0 : (float)fmin(fmax(value, -FARTHEST), FARTHEST);
}

static void tame_all(float *values, int count) {
    for (int i = 0; i < count; i++)
        values[i] = api_tame(values[i]);
}

void api_tame_floats(lua_State *L, int index, float *values, int count) {
    api_floats(L, index, values, count);
    tame_all(values, count);
}

float api_tame_field(lua_State *L, int table, const char *name, float fallback) {
    return api_tame(api_number_field(L, table, name, fallback));
}

bool api_tame_floats_field(lua_State *L, int table, const char *name, float *values, int count) {
    bool found = api_floats_field(L, table, name, values, count);
    tame_all(values, found ? count : 0);
    return found;
}

const char *api_tame_text(lua_State *L, int index) {
    enum { LONGEST = 16000 }; // a glyph has four vertices, and those of one text share 16-bit indices
    size_t length;
    const char *text = luaL_checklstring(L, index, &length);
    if (length <= LONGEST)
        return text;
    lua_pushlstring(L, text, LONGEST);
    lua_pushliteral(L, "…");
    lua_concat(L, 2);
    lua_replace(L, index);
    return lua_tostring(L, index);
}

const char *api_tame_text_field(lua_State *L, int table, const char *name, const char *fallback) {
    return api_string_field(L, table, name, NULL) ? api_tame_text(L, lua_gettop(L)) : fallback;
}

void api_optional_table(lua_State *L, int index) {
    lua_settop(L, index);
    if (lua_isnil(L, index)) {
        lua_newtable(L);
        lua_replace(L, index);
    }
    luaL_checktype(L, index, LUA_TTABLE);
}
