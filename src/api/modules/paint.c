// Free drawing in the panel. See ui/paint.h. A rectangle is { x, y, width, height }, a colour RGBA.
#include "ui/paint.h"
#include "api/panel.h"

// rectangle(rectangle, color, rounding?, thickness?)
static int rectangle(lua_State *L) {
    api_check_frame(L);
    float box[4], color[4];
    api_tame_floats(L, 1, box, 4);
    api_tame_floats(L, 2, color, 4);
    paint_rectangle(box, color, api_tame(luaL_optnumber(L, 3, 0)), api_tame(luaL_optnumber(L, 4, 0)));
    return 0;
}

// line({ x, y, x, y, ... }, color, thickness?)
static int line(lua_State *L) {
    enum { MAX_POINTS = 512 };
    api_check_frame(L);
    float points[2 * MAX_POINTS], color[4];
    lua_Integer count = luaL_len(L, 1) / 2;
    luaL_argcheck(L, count >= 0 && count <= MAX_POINTS, 1, "too many points");
    api_tame_floats(L, 1, points, 2 * (int)count);
    api_tame_floats(L, 2, color, 4);
    paint_line(points, (int)count, color, api_tame(luaL_optnumber(L, 3, 1)));
    return 0;
}

// text(text, { x, y }, color, { pivot, font }?)
static int text(lua_State *L) {
    api_check_frame(L);
    float position[2], color[4], pivot[2] = {0, 0};
    api_tame_floats(L, 2, position, 2);
    api_tame_floats(L, 3, color, 4);
    api_optional_table(L, 4);
    api_tame_floats_field(L, 4, "pivot", pivot, 2);
    paint_text(api_tame_text(L, 1), position, pivot, color, api_option_field(L, 4, "font", API_FONT_NAMES));
    return 0;
}

// image(texture, rectangle, { uv, rounding }?)
static int image(lua_State *L) {
    api_check_frame(L);
    Texture *texture = api_check(L, 1, &API_TEXTURE);
    luaL_argcheck(L, texture->is.kind == TEXTURE_FLAT, 1, "expected a flat texture");
    float box[4], uv[4] = {0, 1, 1, 0};
    api_tame_floats(L, 2, box, 4);
    api_optional_table(L, 3);
    api_tame_floats_field(L, 3, "uv", uv, 4);
    paint_image(texture, box, uv, api_tame_field(L, 3, "rounding", 0));
    return 0;
}

// measure(text, font?) -> width
static int measure(lua_State *L) {
    api_check_frame(L);
    lua_pushnumber(L, paint_measure(api_tame_text(L, 1), luaL_checkoption(L, 2, "text", API_FONT_NAMES)));
    return 1;
}

int api_open_paint(lua_State *L) {
    static const luaL_Reg functions[] = {{"rectangle", rectangle}, {"line", line},       {"text", text},
                                         {"image", image},         {"measure", measure}, {NULL, NULL}};
    api_new_library(L, functions);
    return 1;
}
